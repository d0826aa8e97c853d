import { volume } from '../../../../engine/analyze/volume/volume.ts';
import type { Session } from '../../../core/worker/session.ts';
import { writeNumber, writePoint, type Written } from '../../../core/worker/writing.ts';

export interface Measure {
  readonly status: 'empty' | 'bounded' | 'unbounded';
  readonly dimension: number;
  readonly ambientDimension: number;
  /** Absent where it is infinite. */
  readonly volume?: Written;
  readonly centroid?: Written;
}

const volumeOf = ({ conversion, options }: Session) => volume(conversion, options);

export function measure(session: Session): Measure {
  const result = session.cached(volumeOf);
  return {
    status: result.status,
    dimension: result.dimension,
    ambientDimension: session.input.ambientDimension,
    volume: result.volume ? writeNumber(session, result.volume) : undefined,
    centroid: result.status === 'bounded' ? writePoint(session, result.centroid) : undefined,
  };
}
