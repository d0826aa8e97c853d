import { CENTRE, type Position } from '../../engine/drawing/positions.ts';

/** Where the picture is seen from. Plain JSON, and the same for any window. */
export interface Camera {
  /** Degrees about the upright third axis, and above the plane of the first two. A flat view ignores both. */
  readonly azimuth: number;
  readonly elevation: number;
  /** 1 fits the frame. */
  readonly zoom: number;
  /** What is in the middle of the view. */
  readonly target: Position;
}

/** The textbook's view, turned off every symmetry of a cube so that no two vertices fall together. */
export const HOME_CAMERA: Camera = { azimuth: 27, elevation: 19, zoom: 1, target: CENTRE };

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

export function recentred(camera: Camera): Camera {
  return { ...camera, zoom: 1, target: CENTRE };
}
