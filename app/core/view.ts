import type { Frame } from '../../engine/drawing/frame.ts';
import type { Lens } from '../../engine/drawing/lens.ts';
import { toPosition, type Position } from '../../engine/drawing/positions.ts';
import { formatRational, rational, readRational } from '../../engine/numbers/rational.ts';
import { clamp, HOME_CAMERA, type Camera } from './camera.ts';

/** A frame with its exact numbers written out. */
export interface StoredFrame {
  readonly axes: readonly { readonly origin: string; readonly unit: string }[];
  readonly extent: Position;
  readonly radius: number;
}

export const GRAPHS = ['none', 'vertices', 'facets'] as const;

/** How the picture shows the polyhedron. Plain JSON, so that a document or a link can keep it. */
export interface ViewSettings {
  /** Null takes the most faithful lens that suits the polyhedron. */
  readonly lens: Lens | null;
  /** What the camera is relative to. Null fits a new frame to the shape. */
  readonly frame: StoredFrame | null;
  readonly camera: Camera;
  readonly axes: boolean;
  /** Never gives a long thin shape a scale for each axis. */
  readonly equalScales: boolean;
  /** The vertices' coordinates. Null shows them where they are few enough to help. */
  readonly labels: boolean | null;
  /** The vertices' numbers: those of their rows, in the text or in the result. */
  readonly vertexNumbers: boolean;
  readonly perspective: boolean;
  readonly objective: boolean;
  /** With the objective, in the plane: the whole line of each constraint, and the origin. */
  readonly constraintLines: boolean;
  readonly redundancy: boolean;
  readonly interior: boolean;
  /** The largest ball in the set. */
  readonly ball: boolean;
  readonly graph: (typeof GRAPHS)[number];
  readonly weak: boolean;
}

export const DEFAULT_VIEW: ViewSettings = {
  lens: null,
  frame: null,
  camera: HOME_CAMERA,
  axes: true,
  equalScales: false,
  labels: null,
  vertexNumbers: false,
  perspective: false,
  objective: true,
  constraintLines: true,
  redundancy: true,
  interior: false,
  ball: false,
  graph: 'none',
  weak: false,
};

export const showsLines = ({ objective, constraintLines }: ViewSettings) => objective && constraintLines;

export function storeFrame({ axes, extent, radius }: Frame): StoredFrame {
  const written = axes.map(({ origin, unit }) => ({
    origin: formatRational(origin),
    unit: formatRational(unit),
  }));
  return { axes: written, extent, radius };
}

export function restoreFrame({ axes, extent, radius }: StoredFrame): Frame {
  return {
    axes: axes.map(({ origin, unit }) => ({ origin: rational(origin), unit: rational(unit) })),
    extent,
    radius,
  };
}

const fieldsOf = (json: unknown): Partial<Record<string, unknown>> =>
  typeof json === 'object' && json ? json : {};
const isNumber = (json: unknown): json is number => typeof json === 'number' && Math.abs(json) <= 1e12;
const isExact = (json: unknown): json is string =>
  typeof json === 'string' && typeof readRational(json) !== 'string';
const listOf = <T>(json: unknown, test: (item: unknown) => item is T) =>
  Array.isArray(json) && json.every(test) ? json : undefined;

function readLens(json: unknown): Lens | null {
  const { kind, facet, keep, at } = fieldsOf(json);
  if (kind === 'direct' || kind === 'hull' || kind === 'even') return { kind };
  if (kind === 'schlegel') return { kind, facet: isNumber(facet) ? facet : undefined };
  if (kind === 'projection') return { kind, keep: listOf(keep, isNumber) };
  return kind === 'slice' ? { kind, keep: listOf(keep, isNumber), at: listOf(at, isExact) } : null;
}

function readFrame(json: unknown): StoredFrame | null {
  const { axes, extent, radius } = fieldsOf(json);
  const isAxis = (axis: unknown): axis is StoredFrame['axes'][number] => {
    const { origin, unit } = fieldsOf(axis);
    return isExact(origin) && isExact(unit) && rational(unit).num > 0n;
  };
  const [read, halves] = [listOf(axes, isAxis), listOf(extent, isNumber)];
  if (!read || !halves || !read.every((_, j) => halves[j] > 0) || !isNumber(radius) || radius <= 0)
    return null;
  return { axes: read.map(({ origin, unit }) => ({ origin, unit })), extent: toPosition(halves), radius };
}

export function readCamera(json: unknown): Camera {
  const { azimuth, elevation, zoom, target } = fieldsOf(json);
  return {
    azimuth: isNumber(azimuth) ? azimuth : HOME_CAMERA.azimuth,
    elevation: isNumber(elevation) ? clamp(elevation, -90, 90) : HOME_CAMERA.elevation,
    zoom: isNumber(zoom) && zoom > 0 ? clamp(zoom, 1e-9, 1e6) : 1,
    target: toPosition(listOf(target, isNumber) ?? []),
  };
}

/** For a view from a link, a stored document or a manifest. What is missing or damaged takes its default. */
export function readView(json: unknown): ViewSettings {
  const given = fieldsOf(json);
  const flag = <K extends keyof ViewSettings>(name: K) => {
    const value = given[name];
    return typeof value === 'boolean' ? value : DEFAULT_VIEW[name];
  };
  return {
    lens: readLens(given.lens),
    frame: readFrame(given.frame),
    camera: readCamera(given.camera),
    axes: flag('axes'),
    equalScales: flag('equalScales'),
    labels: flag('labels'),
    vertexNumbers: flag('vertexNumbers'),
    perspective: flag('perspective'),
    objective: flag('objective'),
    constraintLines: flag('constraintLines'),
    redundancy: flag('redundancy'),
    interior: flag('interior'),
    ball: flag('ball'),
    graph: GRAPHS.find((graph) => graph === given.graph) ?? 'none',
    weak: flag('weak'),
  };
}
