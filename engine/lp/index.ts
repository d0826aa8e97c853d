export { optimalFace } from './optimal-face.ts';
export type { LpOptions, LpOutcome, LpSolution } from './solution.ts';
export { solveLp } from './solve.ts';
export { LP_METHODS, type LpMethod, type PivotCounts } from './solver.ts';
