import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as api from './index.ts';

// Programs depend on every name here. Add to the list deliberately, and never take from it.
const SUPPORTED = `
  DEFAULT_LIMITS FAMILIES FacetryError INPUT_FORMATS INPUT_LIMITS INSERTION_ORDERS LP_METHODS
  OUTPUT_FORMATS PROJECTION_METHODS ROW_MEANINGS add affineImage appendRows applyEdits canonicalize
  canonicalizeLinearity cartesianProduct checkLinearity checkRedundancy checkStrongRedundancy classifyRows
  compareRationals concatenate contains convert countFaces createRepresentation decode describeCombination
  describeObjective describeRow describeShape divide eliminate equals explainRow faceLattice findAdjacency
  createWording wholeMultipliers findMissingSigns findStrictConflict
  denseRows findAnotherConflict findBounds sparseRows solveIntegerProgram
  findInfeasibleSubset findLinearity findRelativeInterior findRestrictedFace findWeakAdjacency
  floatingPoint formatRational generate hullOfUnion inputAdjacency inputIncidence integerHull interiorLp
  intersection latticePoints locatePoint matrixRank minkowskiSum multiply normalFan optimalFace
  outputAdjacency outputChunks outputIncidence parse polar polarFaces project rational rationalize rationalizeRows
  recessionCone removeRedundancy removeRows selectRows shootRay slacksAt slice solveLp subtract toNumber
  dualProgram optimumCurve sensitivity writeDual
  translate volume write writeDot writeOutput writePolyhedra writeSetFamily
  addBound applyRepair findChebyshevBall findRanges findRepair findRunaway findShadow findSuspicions
`;

test('the library exports exactly the supported names', () => {
  expect(Object.keys(api).sort()).toEqual(SUPPORTED.trim().split(/\s+/).sort());
});

test('every export has a doc comment, from which the reference is made', () => {
  const entry = fileURLToPath(new URL('./index.ts', import.meta.url));
  const program = ts.createProgram([entry], { allowImportingTsExtensions: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const isBare = (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0;
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(api)));
  expect(exported.filter(isBare).map(({ name }) => name)).toEqual([]);
});
