import type { Frame, Framing } from '../../engine/drawing/frame.ts';
import type { Cluster } from '../../engine/drawing/packed.ts';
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
  /** Pixels for each frame unit, at the depth of the frame's centre. */
  readonly scale: number;
  /**
   * One over the distance of the eye, which looks at the frame's centre; 0 for a parallel projection. Panning and
   * zooming move and enlarge the image and leave the eye where it is, so it never comes inside the shape.
   */
  readonly perspective: number;
}

export interface ProjectionStyle {
  /** The axes' box must fit, not only the shape. */
  readonly boxed: boolean;
  readonly perspective?: boolean;
}

/** The eye's distance, in radii of the frame, and at least in radii of a shape that has outgrown it. */
const EYE = { frame: 2.6, shape: 1.6 };
/** What is near looks larger in perspective, and needs more room. */
const PERSPECTIVE_FIT = 0.88;
/** The least remoteness: a mark that is nearer still, or behind the eye, is drawn far out of view. */
export const NEAREST = 0.02;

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

/** Zooming out steps back, so that what lies far outside the frame comes in front of the eye. */
function eyeDistance({ zoom }: Camera, { frame, box }: Framing): number {
  const reach = Math.hypot(...box.low.map((low, j) => Math.max(-low, box.high[j])));
  return Math.max(EYE.frame * vec.length(frame.extent), EYE.shape * reach) / Math.min(1, zoom);
}

export function projectionOf(
  camera: Camera,
  framing: Framing,
  size: Size,
  style: ProjectionStyle,
): Projection {
  const { frame } = framing;
  const dimension = frame.axes.length;
  const perspective = style.perspective && dimension === 3 ? 1 / eyeDistance(camera, framing) : 0;
  const [across, upwards] = reachOf(frame, style.boxed);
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
    scale: fit * camera.zoom * (perspective > 0 ? PERSPECTIVE_FIT : 1),
    perspective,
  };
}

/** The distance from the eye, as a share of the frame's centre's. Things look smaller by this factor. */
export function remoteness({ perspective, toward }: Projection, at: Position): number {
  return perspective === 0 ? 1 : Math.max(NEAREST, 1 - perspective * vec.dot(at, toward));
}

/** Not of unit length. */
export function towardEye({ perspective, toward }: Projection, at: Position): Position {
  return perspective === 0 ? toward : vec.addScaled(toward, at, -perspective);
}

/** Positive if the eye is on the side that the normal points to, of the plane through `at`. */
export function facing(view: Projection, normal: Position, at: Position): number {
  return vec.dot(normal, towardEye(view, at));
}

export function toPixel(view: Projection, at: Position): Pixel {
  const { width, height, right, up, target, scale } = view;
  const size = 1 / remoteness(view, at);
  return [
    width / 2 + scale * (size * vec.dot(at, right) - vec.dot(target, right)),
    height / 2 - scale * (size * vec.dot(at, up) - vec.dot(target, up)),
  ];
}

function shifted({ right, up, scale }: Projection, at: Position, [dx, dy]: Pixel): Position {
  return vec.addScaled(vec.addScaled(at, right, dx / scale), up, -dy / scale);
}

/** `at`, moved parallel to the screen by so many pixels. */
export function nudged(view: Projection, at: Position, by: Pixel): Position {
  return shifted(view, at, vec.scale(by, remoteness(view, at)));
}

/** The point under a pixel, at the depth of the frame's centre. */
export function placeUnder(view: Projection, pixel: Pixel): Position {
  const middle = vec.addScaled(view.target, view.toward, -vec.dot(view.target, view.toward));
  return shifted(view, middle, vec.addScaled(pixel, [view.width, view.height], -0.5));
}

/**
 * The view as seen from a place, for moving what is there. A small step d leads `scale (d.right, d.up)` pixels away.
 * A long one leads that far over `1 - perspective d.toward`.
 */
export function viewNear(view: Projection, at: Position): Projection {
  const size = 1 / remoteness(view, at);
  const perspective = view.perspective * size;
  const slanted = (axis: Position) => vec.addScaled(axis, view.toward, perspective * vec.dot(at, axis));
  return { ...view, right: slanted(view.right), up: slanted(view.up), scale: view.scale * size, perspective };
}

type Ball = Pick<Cluster, 'centre' | 'radius'>;

/** In pixels: no part of the ball shows farther than this from its centre. */
export function ballReach(view: Projection, { centre, radius }: Ball): number {
  // A step d from the centre moves the image by at most |d| (1 + perspective |centre| / remoteness) / remoteness.
  const least = Math.max(NEAREST, remoteness(view, centre) - view.perspective * radius);
  const slant = view.perspective === 0 ? 0 : (view.perspective * vec.length(centre)) / least;
  return (view.scale * radius * (1 + slant)) / least;
}

/** False only if none of the ball shows in the rectangle with this middle and these half sides. */
export function ballMeets(view: Projection, ball: Ball, middle: Pixel, [across, upwards]: Pixel): boolean {
  const reach = ballReach(view, ball);
  const [x, y] = toPixel(view, ball.centre);
  return Math.abs(x - middle[0]) <= across + reach && Math.abs(y - middle[1]) <= upwards + reach;
}

export function isOnScreen({ width, height }: Size, [x, y]: Pixel, slack = 0): boolean {
  return x >= -slack && x <= width + slack && y >= -slack && y <= height + slack;
}

export function turned(camera: Camera, [dx, dy]: Pixel): Camera {
  const azimuth = (camera.azimuth - 0.4 * dx) % 360;
  return { ...camera, azimuth, elevation: clamp(camera.elevation + 0.4 * dy, -90, 90) };
}

export function panned(camera: Camera, view: Projection, [dx, dy]: Pixel): Camera {
  return { ...camera, target: shifted(view, view.target, [-dx, -dy]) };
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
    target: shifted(view, view.target, [share * (x - view.width / 2), share * (y - view.height / 2)]),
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
