import type { Frame } from '../../engine/drawing/frame.ts';
import type { Picture } from '../../engine/drawing/picture.ts';
import { toPosition, type Position } from '../../engine/drawing/positions.ts';
import * as vec from '../../engine/numbers/float-vectors.ts';
import { clamp, HOME_CAMERA, type Camera } from '../core/camera.ts';
import type { Size } from '../ui/use-size.ts';

/** From the top left corner. */
export type Pixel = readonly [number, number];

export interface Projection extends Size {
  readonly dimension: number;
  readonly right: Position;
  readonly up: Position;
  /** Out of the screen. */
  readonly toward: Position;
  readonly target: Position;
  /** Pixels for each frame unit. */
  readonly scale: number;
}

const ZOOM_RANGE = { least: 1e-9, leastFlat: 1 / 40, most: 1e6 };
/** Pixels kept free around a fitted shape, for ticks and labels. */
const BORDER: Pixel = [58, 36];

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** Half the width and height that the frame needs, whichever way it is turned about the upright axis. */
function reachOf({ axes, extent: [x, y, z], radius }: Frame, boxed: boolean): Pixel {
  if (axes.length < 3) return [x, axes.length === 2 ? y : 0];
  if (!boxed) return [radius, radius];
  const tilt = radians(HOME_CAMERA.elevation);
  return [Math.hypot(x, y), z * Math.cos(tilt) + Math.hypot(x, y) * Math.sin(tilt)];
}

/** @param boxed the axes' box must fit, not only the shape */
export function projectionOf(camera: Camera, frame: Frame, size: Size, boxed: boolean): Projection {
  const dimension = frame.axes.length;
  const [across, upwards] = reachOf(frame, boxed);
  const room = (length: number, border: number) => Math.max(length / 2 - border, length / 3, 1);
  const fit = Math.min(room(size.width, BORDER[0]) / across, room(size.height, BORDER[1]) / upwards);
  const [azimuth, elevation] = [radians(camera.azimuth), radians(camera.elevation)];
  const right: Position = dimension < 3 ? [1, 0, 0] : [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const level = Math.cos(elevation);
  const toward: Position =
    dimension < 3 ? [0, 0, 1] : [level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation)];
  const target = toPosition(camera.target.slice(0, dimension));
  return {
    ...size,
    dimension,
    right,
    up: vec.cross(toward, right),
    toward,
    target,
    scale: fit * camera.zoom,
  };
}

export function toPixel({ width, height, right, up, target, scale }: Projection, at: Position): Pixel {
  const offset = vec.subtract(at, target);
  return [width / 2 + scale * vec.dot(offset, right), height / 2 - scale * vec.dot(offset, up)];
}

/** `at`, moved parallel to the screen by so many pixels. */
export function nudged({ right, up, scale }: Projection, at: Position, [dx, dy]: Pixel): Position {
  return vec.addScaled(vec.addScaled(at, right, dx / scale), up, -dy / scale);
}

export function isOnScreen({ width, height }: Size, [x, y]: Pixel, slack = 0): boolean {
  return x >= -slack && x <= width + slack && y >= -slack && y <= height + slack;
}

export function turned(camera: Camera, [dx, dy]: Pixel): Camera {
  const azimuth = (camera.azimuth - 0.4 * dx) % 360;
  return { ...camera, azimuth, elevation: clamp(camera.elevation + 0.4 * dy, -90, 90) };
}

export function panned(camera: Camera, view: Projection, [dx, dy]: Pixel): Camera {
  return { ...camera, target: nudged(view, view.target, [-dx, -dy]) };
}

/** Whatever is under `fixed` stays there. */
export function zoomed(camera: Camera, view: Projection, factor: number, fixed?: Pixel): Camera {
  const least = Math.min(camera.zoom, view.dimension < 3 ? ZOOM_RANGE.leastFlat : ZOOM_RANGE.least);
  const zoom = clamp(camera.zoom * factor, least, ZOOM_RANGE.most);
  const share = 1 - camera.zoom / zoom;
  const [x, y] = fixed ?? [view.width / 2, view.height / 2];
  return {
    ...camera,
    zoom,
    target: nudged(view, view.target, [share * (x - view.width / 2), share * (y - view.height / 2)]),
  };
}

/** Stands back far enough to see a place as well as the frame. */
export function takingIn(camera: Camera, frame: Frame, place: Position): Camera {
  const distance = Math.hypot(...place);
  const size = Math.min(...frame.extent.filter((half) => half > 0));
  return { ...camera, target: vec.scale(place, 0.5), zoom: size / (size + 0.6 * distance) };
}

/** The sine of the angle at which a plane is looked along: enough to see that it is a plane. */
const GLANCE = 0.16;

/** Turns the camera as little as makes it look along the plane. */
function glancing(camera: Camera, normal: Position): Camera {
  const tilt = radians(camera.elevation);
  const cosine = (GLANCE - Math.sin(tilt) * normal[2]) / (Math.cos(tilt) * Math.hypot(normal[0], normal[1]));
  if (!(Math.abs(cosine) <= 1)) return camera;
  const [first, second] = [1, -1].map((way) => Math.atan2(normal[1], normal[0]) + way * Math.acos(cosine));
  const nearness = (azimuth: number) => Math.cos(azimuth - radians(camera.azimuth));
  return { ...camera, azimuth: (nearness(first) > nearness(second) ? first : second) / radians(1) };
}

/** Without coordinates, a simplex is set up with a vertex just where the home camera looks from. */
const FREE_DIRECTION = { azimuth: 14, elevation: 12 };

/** A camera that the user has not turned takes the direction that suits the picture. */
export function cameraFor(camera: Camera, { space, edgeOn }: Pick<Picture, 'space' | 'edgeOn'>): Camera {
  if (camera.azimuth !== HOME_CAMERA.azimuth || camera.elevation !== HOME_CAMERA.elevation) return camera;
  if (edgeOn) return glancing(camera, edgeOn);
  return space.chart.coordinates ? camera : { ...camera, ...FREE_DIRECTION };
}
