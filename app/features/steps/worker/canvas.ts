import type { Conversion } from '../../../../engine/convert/conversion.ts';
import { convert } from '../../../../engine/convert/convert.ts';
import { traceConversion, type TraceOptions } from '../../../../engine/convert/trace.ts';
import { landmarksOf } from '../../../../engine/drawing/representations.ts';
import { FacetryError } from '../../../../engine/errors.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import {
  applyMatrix,
  chartDimension,
  directChart,
  projectionChart,
} from '../../../../engine/drawing/chart.ts';
import type { Chart } from '../../../../engine/drawing/chart.ts';
import { drawMesh } from '../../../../engine/drawing/draw-mesh.ts';
import {
  BLANK,
  mergeDrawings,
  type Drawing,
  type Piece,
  type Role,
} from '../../../../engine/drawing/drawing.ts';
import {
  boxRows,
  chooseFrame,
  isStretched,
  placePoint,
  type Landmarks,
} from '../../../../engine/drawing/frame.ts';
import { clippedMesh, type Mesh } from '../../../../engine/drawing/mesh.ts';
import { clipBox, type Space } from '../../../../engine/drawing/space.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import { isZero, type IntegerVector, type Vector } from '../../../../engine/numbers/vectors.ts';
import { STYLES } from '../../../scene/figure/styles.ts';
import type { Session } from '../../../core/worker/session.ts';
import { list } from '../../../../engine/formats/words.ts';
import type { Key, StepPicture } from './step.ts';
import { imageOf } from '../../../../engine/drawing/image.ts';

/** A polyhedron with more vertices and facets than this is not drawn again at every step. */
export const MAX_DRAWN = 3000;
const MAX_LANDMARKS = 500;

export const NO_LANDMARKS: Landmarks = { points: [], directions: [] };

/** The space itself, or beyond three dimensions its shadow on the given coordinates. */
export function chartFor({ ambientDimension }: Representation, shown = range(3)): Chart {
  return ambientDimension <= 3 ? directChart(ambientDimension) : projectionChart(ambientDimension, shown);
}

/** The input in both representations, unless that is too large to draw. */
export function drawable({ input, options }: Session): Conversion | undefined {
  try {
    return convert(input, { onProgress: options.onProgress, limits: { rays: MAX_DRAWN } });
  } catch (error) {
    if (error instanceof FacetryError && error.code === 'limit') return undefined;
    throw error;
  }
}

/** An observer that keeps the first few points born in a conversion of inequalities. */
export function collectPoints(points: IntegerVector[]): TraceOptions['onBorn'] {
  return (count, read) => {
    for (let k = 0; k < count && points.length < MAX_LANDMARKS; k++)
      if (read(k)[0] > 0n) points.push(read(k));
  };
}

/** An empty set has no landmarks of its own, so it takes the vertices that its first rows leave. */
export function inputLandmarks(session: Session): Landmarks {
  const conversion = session.solved(drawable);
  if (!conversion) return NO_LANDMARKS;
  if (conversion.shape.dimension >= 0) return landmarksOf(conversion);
  const points: IntegerVector[] = [];
  traceConversion(session.input, 'min-index', {
    limits: { rays: MAX_DRAWN },
    onBorn: collectPoints(points),
  });
  return { points, directions: [] };
}

/** The one space of a whole trace. */
export function spaceFor(chart: Chart, { points, directions }: Landmarks, margin?: number): Space {
  const show = (rows: readonly IntegerVector[]) => rows.map((row) => applyMatrix(chart.forward, row));
  const shown = {
    points: show(points),
    directions: show(directions).filter((direction) => !isZero(direction)),
  };
  const framing = chooseFrame(shown, chartDimension(chart), { margin });
  return { ...framing, chart, anchor: vec.midpoint(framing.box.low, framing.box.high) };
}

/** `core`, and the other points within `reach` times its size. One farther out would shrink the shape to a speck. */
export function withNear(
  chart: Chart,
  core: Landmarks,
  others: readonly IntegerVector[],
  reach: number,
): Landmarks {
  const { axes } = spaceFor(chart, core).frame;
  const isNear = (point: IntegerVector) =>
    placePoint(axes, applyMatrix(chart.forward, point)).every((at) => Math.abs(at) <= reach);
  return { ...core, points: [...core.points, ...(core.points.length < 2 ? others : others.filter(isNear))] };
}

export function meshOf(set: Conversion | Representation, space: Space): Mesh {
  return clippedMesh(imageOf(set, space.chart), boxRows(space.frame.axes, clipBox(space)));
}

/** Draws a mesh, or only those of its cells whose corners pass the test. */
export function paint(
  mesh: Mesh,
  space: Space,
  role: Role,
  test?: (corners: readonly IntegerVector[]) => boolean,
): Drawing {
  const whole = drawMesh(mesh, space.frame.axes, { role, linkOf: () => undefined, arrows: true });
  if (!test) return whole;
  const passes = (members: readonly number[]) => test(members.map((member) => mesh.vertices[member].point));
  const real = range(mesh.vertices.length).filter((vertex) => !mesh.vertices[vertex].cut);
  return {
    polygons: whole.polygons.filter((_, k) => passes(mesh.polygons[k].cycle)),
    strokes: whole.strokes.filter((_, k) => passes(mesh.edges[k].ends)),
    dots: whole.dots.filter((_, k) => passes([real[k]])),
    labels: [],
  };
}

export const withoutDots = (drawing: Drawing): Drawing => ({ ...drawing, dots: [] });

/** The edges alone, without the rim where the box cuts them off. */
export function edgesOf({ strokes }: Drawing): Drawing {
  return {
    ...BLANK,
    strokes: strokes.filter(({ cut }) => !cut).map((edge) => ({ ...edge, arrow: undefined })),
  };
}

/** H rows with some more, which are equations. */
export function withEquations(system: Representation, rows: readonly Vector[]): Representation {
  const linearity = [...system.linearity, ...rows.map((_, k) => system.rows.length + k)];
  return { ...system, rows: [...system.rows, ...rows], linearity };
}

export interface Layers {
  readonly body: readonly Partial<Drawing>[];
  readonly overlay: readonly Partial<Drawing>[];
  /** A key is shown only if something in the picture has its role. */
  readonly legend: readonly Key[];
  readonly notes?: readonly (string | false)[];
}

export const TOO_LARGE = `The polyhedron is not drawn: it needs more than ${MAX_DRAWN.toLocaleString('en')} vertices or facets.`;

const isTint = ({ role }: Piece) => STYLES[role].washes === true;

export function compose({ document, input }: Session, space: Space, layers: Layers): StepPicture {
  const [drawing, overlay] = [mergeDrawings(layers.body), mergeDrawings(layers.overlay)];
  const { polygons, strokes, dots } = mergeDrawings([drawing, overlay]);
  const roles = new Set([...polygons, ...strokes, ...dots].map(({ role }) => role));
  const axisNames = space.chart.coordinates?.map((j) => document.variables[j]);
  const { low, high } = space.box;
  const isOutside = overlay.dots.some(
    ({ at, role }) =>
      role !== 'lattice' && role !== 'integer-slice' && at.some((x, j) => x < low[j] || x > high[j]),
  );
  const notes = [
    input.ambientDimension > 3 &&
      `This is the shadow of ${input.ambientDimension} dimensions on ${list(axisNames ?? [])}, where different points may fall together.`,
    ...(layers.notes ?? []),
    isStretched(space.frame) && 'Each axis has its own scale.',
    isOutside && 'Some marked points lie beyond the frame; zoom out to see them.',
  ];
  return {
    scene: {
      space,
      drawing,
      overlay: { ...overlay, polygons: overlay.polygons.filter((polygon) => !isTint(polygon)) },
      axisNames,
    },
    tints: { ...BLANK, polygons: overlay.polygons.filter(isTint) },
    legend: layers.legend.filter(({ role }) => roles.has(role)),
    caption: notes.filter((note) => note !== false).join(' '),
  };
}
