export { rationalize } from '../numbers/rationalize.ts';
export { canonicalize, canonicalizeLinearity, removeRedundancy, type Reduction } from './canonicalize.ts';
export { classifyRows, type Classification, type RowRole } from './classify.ts';
export type { AnalysisOptions, Witness } from './cone.ts';
export {
  contains,
  equals,
  type ComparisonOptions,
  type Containment,
  type Equality,
  type Separation,
} from './containment.ts';
export { describeCombination, explainRow, type RowExplanation } from './explain.ts';
export { findAdjacency, findWeakAdjacency, type RowGraph } from './graph.ts';
export { findInfeasibleSubset, type Conflict, type Empty } from './infeasible-subset.ts';
export { findRelativeInterior, interiorLp, type RelativeInterior } from './interior.ts';
export { checkLinearity, findLinearity, type Linearity, type RowLinearity } from './linearity.ts';
export { locatePoint, slacksAt, type PointLocation } from './locate.ts';
export { matrixRank, removeRows, type Rank } from './matrix-operations.ts';
export { rationalizeRows, type Rationalized } from './rationalize-rows.ts';
export { shootRay, type RayShot } from './ray-shooting.ts';
export { checkRedundancy, type Implication, type Redundancy, type RedundancyOptions } from './redundancy.ts';
export { findRestrictedFace, type RestrictedFace, type Restriction } from './restricted-face.ts';
export { checkStrongRedundancy, type StrongRedundancy } from './strong-redundancy.ts';
