// The whole public API. What is exported here is supported in every later release.
export { FacetryError, type ErrorCode } from './errors.ts';
export { DEFAULT_LIMITS, type Limits, type Progress, type WorkOptions } from './work.ts';
export { floatingPoint, type Arithmetic, type ArithmeticOptions } from './numbers/arithmetic.ts';
export {
  add,
  compare as compareRationals,
  divide,
  formatRational,
  multiply,
  rational,
  subtract,
  toNumber,
  type Rational,
  type RationalLike,
} from './numbers/rational.ts';
export type { RowSet, SetFamily } from './numbers/row-sets.ts';
export type { Vector } from './numbers/vectors.ts';
export {
  concatenate,
  createRepresentation,
  selectRows,
  type HRepresentation,
  type Kind,
  type Objective,
  type ObjectiveLike,
  type Representation,
  type VRepresentation,
} from './model/representation.ts';

export type { Model, Relation, Term, TypedRow, VariableBound } from './model/model.ts';
export { findBounds } from './model/bounds.ts';
export { denseRows, sparseRows, type SparseRow } from './model/sparse-rows.ts';
export { findMissingSigns, type MissingSigns } from './model/signs.ts';

export { decode, type DecodedText } from './formats/decode.ts';
export { describeObjective, describeRow } from './formats/describe-row.ts';
export {
  applyEdits,
  type Diagnostic,
  type DiagnosticCode,
  type Span,
  type TextEdit,
} from './formats/diagnostics.ts';
export {
  INPUT_FORMATS,
  ROW_MEANINGS,
  type InputFormat,
  type ParsedDocument,
  type ParseOptions,
  type ParseResult,
} from './formats/document.ts';
export { createWording, type Wording, type WordingOptions } from './formats/wording.ts';
export { INPUT_LIMITS } from './formats/limits.ts';
export { parse } from './formats/parse.ts';
export { writePolyhedra, type WriteOptions } from './formats/write/polyhedra.ts';
export { writeSetFamily } from './formats/write/set-family.ts';
export { OUTPUT_FORMATS, type OutputFormat } from './formats/write.ts';
export { write } from './analyze/write.ts';
export { writeDot } from './formats/write/dot.ts';

export { inputAdjacency, outputAdjacency } from './convert/adjacency.ts';
export {
  INSERTION_ORDERS,
  type Conversion,
  type ConvertOptions,
  type InsertionOrder,
  type Shape,
} from './convert/conversion.ts';
export { appendRows, convert } from './convert/convert.ts';
export { describeShape } from './convert/describe.ts';
export { inputIncidence, outputIncidence } from './convert/incidence.ts';
export { outputChunks, writeOutput } from './convert/write-output.ts';

export { solveIntegerProgram, type IntegerOptions, type IntegerSolution } from './lp/integer/solve.ts';
export { dualProgram, type Dual } from './lp/duality/dual.ts';
export { optimumCurve, type CurvePiece, type OptimumCurve } from './lp/duality/optimum-curve.ts';
export type { ProgramOptions } from './lp/duality/program.ts';
export {
  sensitivity,
  type Interval,
  type RowSensitivity,
  type Sensitivity,
  type SensitivityReport,
  type Sides,
  type VariableSensitivity,
} from './lp/duality/sensitivity.ts';
export type { CostOrRightSide, Trend } from './lp/duality/trends.ts';
export { writeDual, type WriteDualOptions } from './lp/duality/write-dual.ts';
export { optimalFace } from './lp/optimal-face.ts';
export type { LpOptions, LpOutcome, LpSolution } from './lp/solution.ts';
export { solveLp } from './lp/solve.ts';
export { LP_METHODS, type LpMethod, type PivotCounts } from './lp/solver.ts';

export { rationalize } from './numbers/rationalize.ts';
export {
  canonicalize,
  canonicalizeLinearity,
  removeRedundancy,
  type Reduction,
} from './analyze/canonicalize.ts';
export { classifyRows, type Classification, type RowRole } from './analyze/classify.ts';
export type { AnalysisOptions, Witness } from './analyze/cone.ts';
export {
  contains,
  equals,
  type ComparisonOptions,
  type Containment,
  type Equality,
  type Separation,
} from './analyze/containment.ts';
export { describeCombination, explainRow, type RowExplanation } from './analyze/explain.ts';
export { findAdjacency, findWeakAdjacency, type RowGraph } from './analyze/graph.ts';
export {
  findAnotherConflict,
  findInfeasibleSubset,
  type Conflict,
  type ConflictOptions,
  type Empty,
} from './analyze/infeasible-subset.ts';
export { findRelativeInterior, interiorLp, type RelativeInterior } from './analyze/interior.ts';
export { checkLinearity, findLinearity, type Linearity, type RowLinearity } from './analyze/linearity.ts';
export { locatePoint, slacksAt, type PointLocation } from './analyze/locate.ts';
export { matrixRank, removeRows, type Rank } from './analyze/matrix-operations.ts';
export { rationalizeRows, type Rationalized } from './analyze/rationalize-rows.ts';
export { shootRay, type RayShot } from './analyze/ray-shooting.ts';
export {
  checkRedundancy,
  type Implication,
  type Redundancy,
  type RedundancyOptions,
} from './analyze/redundancy.ts';
export { findRestrictedFace, type RestrictedFace, type Restriction } from './analyze/restricted-face.ts';
export { wholeMultipliers, type ScaledMultipliers } from './analyze/whole-multipliers.ts';
export { findStrictConflict } from './analyze/strictness.ts';
export { checkStrongRedundancy, type StrongRedundancy } from './analyze/strong-redundancy.ts';

export {
  findRepair,
  type Move,
  type Repair,
  type RepairOptions,
  type RepairOutcome,
} from './analyze/diagnose/repair.ts';
export { applyRepair, type RepairedText } from './analyze/diagnose/apply-repair.ts';
export { findRunaway, type Runaway, type RunawayOptions, type Stop } from './analyze/diagnose/runaway.ts';
export { addBound } from './formats/edits/right-sides.ts';
export type { EditedText } from './formats/edits/actions.ts';
export type { ParsedText } from './formats/edits/checked.ts';
export { findRanges, type RangeOptions, type Ranges, type VariableRange } from './analyze/diagnose/ranges.ts';
export { findChebyshevBall, type Ball } from './analyze/diagnose/chebyshev.ts';
export { findSuspicions, type Suspicion } from './analyze/diagnose/suspicions.ts';

export {
  countFaces,
  faceLattice,
  type Face,
  type FaceCounts,
  type FaceLattice,
} from './analyze/faces/faces.ts';
export { volume, type Volume } from './analyze/volume/volume.ts';
export { affineImage, translate, type AffineMap } from './transform/affine.ts';
export { hullOfUnion, intersection, minkowskiSum, cartesianProduct } from './transform/combinations.ts';
export type { Construction, ConstructionOptions } from './transform/construction.ts';
export {
  FAMILIES,
  generate,
  type Family,
  type FamilyName,
  type FamilyParameter,
  type FamilyValues,
} from './transform/families/families.ts';
export { integerHull, latticePoints, type LatticePoints } from './transform/lattice-points.ts';
export { normalFan, type NormalCone, type NormalFan } from './transform/normal-fan.ts';
export { polar, polarFaces, type Polar } from './transform/polar.ts';
export type { FourierEvent } from './transform/projection/fourier-events.ts';
export {
  eliminate,
  project,
  PROJECTION_METHODS,
  type ProjectionMethod,
  type ProjectionOptions,
} from './transform/projection/project.ts';
export { findShadow, type Shadow, type ShadowOptions } from './transform/projection/shadow.ts';
export { recessionCone } from './transform/recession.ts';
export { slice, type FixedVariable } from './transform/slice.ts';
