import { placeNormal, type Axis } from '../../../../engine/drawing/frame.ts';
import { movePoint, moveStep, slideRow, slideStep } from '../../../../engine/drawing/overlays/moves.ts';
import { toPosition, type Position } from '../../../../engine/drawing/positions.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { toPrimitive, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Pixel, Projection } from '../../../scene/camera.ts';

/** What a handle does to its row. The views here are those of `viewNear`, from where the handle was taken hold of. */
export interface Motion {
  readonly dragged: (row: Vector, by: Pixel) => Vector;
  /** To the next place to snap to, in the direction of an arrow key. */
  readonly stepped: (row: Vector, key: Pixel) => Vector;
}

/** The least distance between two places to snap to. Zooming in makes the numbers finer. */
const SNAP_PIXELS = 16;
const SLIDE_PIXELS = 9;
/** A direction that looks shorter than this share of its length points too nearly at the eye to drag along. */
const END_ON = 0.25;

const dot = (a: Pixel, b: Pixel) => a[0] * b[0] + a[1] * b[1];
const wedge = (a: Pixel, b: Pixel) => a[0] * b[1] - a[1] * b[0];
const onScreen = ({ right, up }: Projection, way: Position): Pixel => [
  vec.dot(way, right),
  -vec.dot(way, up),
];
const axisWay = (j: number) => toPosition([0, 1, 2].map((k) => Number(k === j)));

/** Where one unit of `way` leads on screen, at scale 1. What is seen end-on comes nearer as the pointer goes down. */
export function trackOf(view: Projection, way: Position): Pixel {
  const seen = onScreen(view, way);
  return Math.hypot(...seen) >= END_ON ? seen : [0, 0.7 * Math.sign(vec.dot(way, view.toward))];
}

export const axisTrack = (view: Projection, j: number) => trackOf(view, axisWay(j));

/** In perspective, the step that truly reaches the pointer is this many times the one that a parallel view would take. */
const foreshortening = (view: Projection, step: Position) =>
  1 / Math.max(0.2, 1 + view.perspective * vec.dot(step, view.toward));

function distanceAlong(way: Position, by: Pixel, view: Projection): number {
  const track = trackOf(view, way);
  const distance = dot(track, by) / dot(track, track) / view.scale;
  return distance * foreshortening(view, vec.scale(way, distance));
}

/** A key across the track still moves it: right and up count as forward. */
const signAlong = (track: Pixel, key: Pixel) =>
  Math.abs(dot(track, key)) > 0.05 ? Math.sign(dot(track, key)) : key[0] - key[1];

export function alongAxis(view: Projection, axes: readonly Axis[], j: number): Motion {
  const track = axisTrack(view, j);
  const spacing = SNAP_PIXELS / view.scale;
  return {
    dragged: (row, by) => movePoint(row, axes, j, distanceAlong(axisWay(j), by, view), spacing),
    stepped: (row, key) =>
      movePoint(row, axes, j, signAlong(track, key) * moveStep(axes[j], spacing), spacing),
  };
}

/** The two axes whose plane is seen most squarely. */
export function facingAxes({ toward }: Projection): number[] {
  const depths = toward.map(Math.abs);
  return [0, 1, 2].filter((j) => j !== depths.indexOf(Math.max(...depths)));
}

/** A point stays under the pointer, and in space keeps the coordinate that runs most nearly towards the eye. */
export function inPlane(view: Projection, axes: readonly Axis[]): Motion {
  if (axes.length === 1) return alongAxis(view, axes, 0);
  const [i, j] = facingAxes(view);
  const [u, v] = [i, j].map((axis) => onScreen(view, axisWay(axis)));
  const spacing = SNAP_PIXELS / view.scale;
  const area = wedge(u, v) * view.scale;
  return {
    dragged(row, by) {
      const step = vec.addScaled(vec.scale(axisWay(i), wedge(by, v) / area), axisWay(j), wedge(u, by) / area);
      const shift = vec.scale(step, foreshortening(view, step));
      return movePoint(movePoint(row, axes, i, shift[i], spacing), axes, j, shift[j], spacing);
    },
    stepped(row, key) {
      const [across, upright] = Math.abs(u[0] * v[1]) >= Math.abs(u[1] * v[0]) ? [i, j] : [j, i];
      return alongAxis(view, axes, key[0] === 0 ? upright : across).stepped(row, key);
    },
  };
}

export const normalOf = (axes: readonly Axis[], row: Vector) => placeNormal(axes, toPrimitive(row));

export function alongNormal(view: Projection, axes: readonly Axis[], constraint: Vector): Motion {
  const normal = normalOf(axes, constraint);
  const track = trackOf(view, normal);
  const spacing = SLIDE_PIXELS / Math.hypot(...track) / view.scale;
  return {
    dragged: (row, by) => slideRow(row, axes, distanceAlong(normal, by, view), spacing),
    stepped: (row, key) =>
      slideRow(row, axes, signAlong(track, key) * slideStep(row, axes, spacing), spacing),
  };
}
