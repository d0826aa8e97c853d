export { dot, graphDiagram, graphFacts } from './graph.ts';
export { incidenceBlock, incidenceSize } from './incidence.ts';
export { latticeDiagram, latticeDot } from './lattice.ts';
