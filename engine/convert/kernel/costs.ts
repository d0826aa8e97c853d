/*
 * What the kernel charges for each step, in rough nanoseconds. Work is counted, never timed, so a run repeats
 * exactly. The totals choose the skeleton and share out the race of orders: they decide speed, and no exact result.
 * The steps that run in WebAssembly are priced in ../assembly/costs.ts.
 */

// Rays

/** The sign of one row on one ray. */
export const evaluation = (columns: number) => 4 + columns;
/** The same through a conflict list, with its upkeep. */
export const conflictEvaluation = (columns: number) => 8 + columns;
/** The same in BigInt, where the doubles cannot decide. */
export const longEvaluation = (columns: number) => 60 * columns;
/** A new ray from two others: in floating point, in integers that doubles hold, and in BigInt. */
export const floatCombination = (columns: number) => 20 + 4 * columns;
export const smallCombination = (columns: number) => 30 + 6 * columns;
export const longCombination = (columns: number) => 1000 + 250 * columns;

// The pair search

/** The signs of one row on every slot. */
export const signPass = (slots: number, columns: number) => 500 + slots * (2 + columns / 4);
/** Without SIMD: intersecting one zero set with that of every slot, and testing the candidates that this leaves. */
export const bitsetSearch = (slots: number, words: number, candidates: number) =>
  2 * slots * words + 100 * candidates;

// The edge graph

/** Exploring a cut along the edges of its negative rays. */
export const exploration = (negative: number, dimension: number) => 150 + negative * dimension * 40;
/** Giving the new rays their zero sets and edges. */
export const graphInsertion = (born: number, dimension: number) => born * dimension * 100;
/** Finding the neighbours of degenerate rays, by visits to the entries of the facet's index. */
export const degenerateSearch = (rays: number, visits: number) => 300 * rays + 3 * visits;
/** Entering simple rays in that index, which only degenerate ones need. */
export const indexing = (rays: number, dimension: number) => 4 * rays * dimension;

// Estimates for what is not in use

/** A cut by the pair search: every sign, then a search among all the rays for each negative one. */
export const pairSearchCut = (rays: number, negative: number, columns: number) =>
  rays * evaluation(columns) + negative * (300 + rays / 8);
/** All that the graph spends on simple rays, for each of their tight rows. */
export const simpleRaysInGraph = (rays: number, dimension: number) => rays * dimension * 140;
/** The pass of one row over all the rays, which a conflict list spares it. */
export const rowWithoutConflicts = (rays: number) => 1000 + 4 * rays;
/** Setting up one more run: its first cone, and the order of its rows. */
export const runSetup = (rows: number, columns: number) => 300_000 + 100 * columns ** 2 + 300 * rows;
