export {
  countFaces,
  faceLattice,
  type Face,
  type FaceCounts,
  type FaceLattice,
} from '../analyze/faces/faces.ts';
export { volume, type Volume } from '../analyze/volume/volume.ts';
export { affineImage, translate, type AffineMap } from './affine.ts';
export { hullOfUnion, intersection, minkowskiSum, product } from './combinations.ts';
export type { Construction, ConstructionOptions } from './construction.ts';
export {
  FAMILIES,
  generate,
  type Family,
  type FamilyName,
  type FamilyParameter,
  type FamilyValues,
} from './families/families.ts';
export { integerHull, latticePoints, type LatticePoints } from './lattice-points.ts';
export { normalFan, type NormalCone, type NormalFan } from './normal-fan.ts';
export { polar, polarFaces, type Polar } from './polar.ts';
export type { FourierEvent } from './projection/fourier-events.ts';
export {
  eliminate,
  project,
  PROJECTION_METHODS,
  type ProjectionMethod,
  type ProjectionOptions,
} from './projection/project.ts';
export { recessionCone } from './recession.ts';
export { slice, type FixedVariable } from './slice.ts';
