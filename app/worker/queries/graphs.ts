export { dot, graphDiagram, graphFacts } from '../graphs/graph.ts';
export { incidenceBlock, incidenceSize } from '../graphs/incidence.ts';
export { fVector, latticeDiagram, latticeDot } from '../graphs/lattice.ts';
