import { volume } from '../../../../engine/analyze/volume/volume.ts';
import type { Session } from '../../../core/worker/session.ts';
import {
  writeNumber,
  writePoint,
  writeValues,
  type NamedValue,
  type Written,
} from '../../../core/worker/writing.ts';

export interface Measure {
  readonly status: 'empty' | 'bounded' | 'unbounded';
  readonly dimension: number;
  readonly ambientDimension: number;
  /** Absent where it is infinite. */
  readonly volume?: Written;
  /** A point, or with many variables a table. */
  readonly centroid?: Written | readonly NamedValue[];
}

const MAX_INLINE_VARIABLES = 4;
/** A polytope this small has few faces to descend through, and its volume has few digits. */
const CHEAP = { ambientDimension: 4, pointsAndFacets: 64 };

const volumeOf = ({ conversion, options }: Session) => volume(conversion, options);

export function measure(session: Session): Measure {
  const result = session.solved(volumeOf);
  const { ambientDimension } = session.input;
  const writeCentroid = ambientDimension > MAX_INLINE_VARIABLES ? writeValues : writePoint;
  return {
    status: result.status,
    dimension: result.dimension,
    ambientDimension,
    volume: result.volume ? writeNumber(session, result.volume) : undefined,
    centroid: result.status === 'bounded' ? writeCentroid(session, result.centroid) : undefined,
  };
}

/** Null if it might hold up the next answer. */
export function ifCheap(session: Session): Measure | null {
  const { ambientDimension, dimension, bounded, points, facets } = session.conversion.shape;
  const isSmall = ambientDimension <= CHEAP.ambientDimension && points + facets <= CHEAP.pointsAndFacets;
  return dimension < 0 || !bounded || isSmall ? measure(session) : null;
}
