export { list, size } from './face-list.ts';
export { fVector } from './lattice.ts';
