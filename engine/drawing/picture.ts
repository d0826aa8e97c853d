import type { Conversion } from '../convert/conversion.ts';
import { incidenceOf, tightWithAll } from '../convert/incidence.ts';
import * as vec from '../numbers/float-vectors.ts';
import { range } from '../numbers/row-sets.ts';
import { isZero, toRationals } from '../numbers/vectors.ts';
import { applyMatrix, cartesian, chartDimension, directChart, weightedSum, type Chart } from './chart.ts';
import { drawMarks } from './draw-marks.ts';
import { drawMesh } from './draw-mesh.ts';
import { BLANK, mergeDrawings, positionsOf, type Drawing, type Link } from './drawing.ts';
import { faceLink } from './face-link.ts';
import { boxRows, chooseFrame, type FrameOptions, type Landmarks } from './frame.ts';
import { IN_FRACTIONS, type Labeller } from './labels.ts';
import { lookAt, type Lens } from './lens.ts';
import type { Mark } from './marks.ts';
import { clippedMesh, type Cell, type Mesh } from './mesh.ts';
import { pack } from './pack.ts';
import { meanOf, type Position } from './positions.ts';
import { basePoint, integerRepresentation, landmarksOf } from './representations.ts';
import { skeletonMarks } from './skeleton.ts';
import { clipBox, type Space } from './space.ts';
import { imageOf } from './image.ts';

export interface PictureOptions extends FrameOptions {
  readonly lens?: Lens | null;
  /** What to frame instead of the shape, in the coordinates of the picture. It must include the shape's own. */
  readonly room?: Landmarks;
  /** Vertices and facets together. */
  readonly maxFaces?: number;
  /** Packs a large body, and so allows a far larger one. */
  readonly pack?: boolean;
  readonly label?: Labeller;
}

export interface Picture {
  readonly lens: Required<Lens>;
  readonly space: Space;
  readonly drawing: Drawing;
  /** Of what is drawn: -1 if that is nothing. */
  readonly dimension: number;
  /** What is drawn is unbounded, and ends at the box. */
  readonly clipped: boolean;
  /** The normal of a plane that separates things, and so is best seen nearly edge-on. */
  readonly edgeOn?: Position;
  /** What was left out for being too much, in a sentence. */
  readonly omitted?: string;
}

/** Vertices and facets together: as objects, and packed. */
const MAX_FACES = 15_000;
const MAX_PACKED_FACES = 450_000;
/** A body with more edges is packed, if that is asked for. */
const MAX_LOOSE_EDGES = 1500;
const MAX_LOOSE_POINTS = 3000;
const MAX_LABELS = 200;

/** The face of the polyhedron that a cell of its image comes from. */
function linker(conversion: Conversion, image: Conversion, chart: Chart): (cell: Cell) => Link {
  const incidence = incidenceOf(conversion);
  return ({ tight }) => {
    const { inequalities, generators, facet, vertex } = chart.backward
      ? faceLink(incidence, 'H', tight)
      : faceLink(incidence, 'V', tightWithAll(incidenceOf(image), 'H', tight));
    return { kind: 'face', inequalities, generators, facet, vertex };
  };
}

/** Generators that the faces do not show: points that are no vertices, and directions along no edge. */
function looseGenerators(conversion: Conversion): Mark[] {
  const { rows, essential, linear } = incidenceOf(conversion).V;
  const { lines } = conversion.shape;
  const needed = new Set([...essential, ...linear]);
  const from = cartesian(basePoint(conversion));
  return range(rows.length).flatMap((row): Mark[] => {
    if ((lines === 0 && needed.has(row)) || isZero(rows[row])) return [];
    // With one line, every edge is a line and shows it.
    if (lines === 1 && linear.includes(row) && rows[row][0] === 0n) return [];
    const piece = {
      role: needed.has(row) ? 'generator' : 'redundant',
      link: { kind: 'generator', row },
    } as const;
    if (rows[row][0] > 0n) return [{ kind: 'point', ...piece, at: cartesian(rows[row]) }];
    return [
      {
        kind: 'arrow',
        ...piece,
        from,
        direction: toRationals(rows[row].slice(1)),
        bothWays: linear.includes(row),
      },
    ];
  });
}

function withCoordinates(drawing: Drawing, mesh: Mesh, chart: Chart, label: Labeller): Drawing {
  const { backward, coordinates } = chart;
  if (drawing.dots.length > MAX_LABELS || (!backward && !coordinates)) return drawing;
  const points = mesh.vertices.filter(({ cut }) => !cut).map(({ point }) => point);
  const dots = drawing.dots.map((dot, index) => {
    const point = backward && !coordinates ? weightedSum(backward, points[index]) : points[index];
    return { ...dot, label: label((write) => write[coordinates ? 'tuple' : 'point'](cartesian(point))) };
  });
  return { ...drawing, dots };
}

/** A slice is framed by the whole shadow, so that it moves in a picture that keeps still. */
function landmarksFor(conversion: Conversion, image: Conversion, lens: Lens, chart: Chart): Landmarks {
  const own = landmarksOf(image);
  if (lens.kind !== 'slice') return own;
  const { points, directions } = landmarksOf(conversion);
  const shadow = (rows: Landmarks['points']) => rows.map((row) => applyMatrix(chart.forward, row));
  return {
    points: [...own.points, ...shadow(points)],
    directions: shadow(directions).filter((direction) => !isZero(direction)),
  };
}

/** The outline of the projection that a slice lies in. */
function drawShadow(conversion: Conversion, space: Space): Partial<Drawing> {
  const { axes } = space.frame;
  const shadow = imageOf(conversion, { forward: space.chart.forward });
  if (shadow.shape.points + shadow.shape.facets > MAX_LABELS) return {};
  const mesh = clippedMesh(shadow, boxRows(axes, clipBox(space)));
  const { strokes } = drawMesh(mesh, axes, { role: 'context', linkOf: () => undefined, arrows: false });
  return { strokes: strokes.filter(({ cut }) => !cut) };
}

function extrasOf(
  conversion: Conversion,
  lens: Lens,
  space: Space,
  label: Labeller,
): { drawing: Partial<Drawing>; omitted?: string } {
  if (lens.kind === 'slice') return { drawing: drawShadow(conversion, space) };
  if (!space.chart.backward) {
    const marks = skeletonMarks(conversion, lens.kind === 'schlegel' ? 'wire' : 'skeleton', label);
    return marks
      ? { drawing: drawMarks(marks, space) }
      : {
          drawing: {},
          omitted: 'Only the outline is drawn: the vertices and edges inside are too many to read.',
        };
  }
  const marks = looseGenerators(conversion);
  return marks.length > MAX_LOOSE_POINTS
    ? {
        drawing: {},
        omitted: `The ${marks.length.toLocaleString('en')} generators that are not vertices are too many to draw.`,
      }
    : { drawing: drawMarks(marks, space) };
}

/**
 * A Schlegel diagram is a complex, not a solid: it hides nothing, and the skeleton has its edges. In the plane
 * its polygons are the facets behind the window; in space, the window's own sides.
 */
function glassOf(conversion: Conversion, window: number, body: Drawing, space: Space): Partial<Drawing> {
  const incidence = incidenceOf(conversion);
  const { dimension, ambientDimension } = conversion.shape;
  if (dimension > 3) return { polygons: body.polygons.map((polygon) => ({ ...polygon, role: 'skeleton' })) };
  const facets = incidence.H.essential
    .filter((row) => row !== window)
    .map((row): Mark => {
      const face = faceLink(incidence, 'V', incidence.H.tightWith[row]);
      const set = integerRepresentation(
        'V',
        ambientDimension,
        face.generators.map((generator) => incidence.V.rows[generator]),
      );
      return { kind: 'polyhedron', role: 'skeleton', link: { kind: 'face', ...face }, set };
    });
  return { polygons: drawMarks(facets, space).polygons };
}

/** The equations hold all over the hull. Saying so keeps those of a floating-point answer from missing it. */
function imageInHull(conversion: Conversion, chart: Chart): Conversion {
  const { dimension, ambientDimension } = conversion.shape;
  if (dimension === 0) return imageOf(conversion, chart);
  const { rows, linear } = incidenceOf(conversion).H;
  const equations = new Set(linear);
  const shown = rows.map((row, i) => (equations.has(i) ? row.map(() => 0n) : row));
  return imageOf(integerRepresentation('H', ambientDimension, shown), chart, conversion.arithmetic);
}

/** The picture of a nonempty polyhedron. */
export function drawPicture(conversion: Conversion, options: PictureOptions = {}): Picture {
  const { lens, chart } = lookAt(conversion, options.lens);
  const { label = IN_FRACTIONS } = options;
  const packs = options.pack && lens.kind !== 'schlegel';
  const image =
    lens.kind === 'hull' || lens.kind === 'even'
      ? imageInHull(conversion, chart)
      : imageOf(conversion, chart);
  const { dimension, bounded, points, facets } = image.shape;
  const room = options.room ?? landmarksFor(conversion, image, lens, chart);
  const framing = chooseFrame(room, chartDimension(chart), options);
  const { axes } = framing.frame;
  const middle = vec.midpoint(framing.box.low, framing.box.high);
  const summary = { lens, dimension, clipped: dimension >= 0 && !bounded };
  if (points + facets > (options.maxFaces ?? (packs ? MAX_PACKED_FACES : MAX_FACES))) {
    const [vertexCount, facetCount] = [points, facets].map((count) => count.toLocaleString('en'));
    const omitted = `With ${vertexCount} vertices and ${facetCount} facets, this is too large to draw.`;
    return { ...summary, space: { ...framing, chart, anchor: middle }, drawing: BLANK, omitted };
  }

  const style = { role: 'body', linkOf: linker(conversion, image, chart), arrows: true } as const;
  const mesh = clippedMesh(image, boxRows(axes, clipBox(framing)));
  const body = withCoordinates(drawMesh(mesh, axes, style), mesh, chart, label);
  const inBox =
    bounded || axes.length === 3
      ? body
      : drawMesh(clippedMesh(image, boxRows(axes, framing.box)), axes, style);
  const isLarge = mesh.edges.length > MAX_LOOSE_EDGES;
  const places = isLarge && inBox.dots.length > 0 ? inBox.dots.map(({ at }) => at) : positionsOf(inBox);
  const space = { ...framing, chart, anchor: dimension < 0 ? middle : meanOf(places) };
  const { drawing, omitted } = extrasOf(conversion, lens, space, label);
  const parts =
    lens.kind === 'schlegel' && !omitted
      ? [glassOf(conversion, lens.facet, body, space), drawing]
      : [drawing, packs && isLarge ? pack(body) : body];
  return { ...summary, space, drawing: mergeDrawings(parts), omitted };
}

/** Only the axes, for an empty set that something else is drawn beside. */
export function blankPicture(ambientDimension: number, options: PictureOptions = {}): Picture {
  const chart = directChart(ambientDimension);
  const framing = chooseFrame(options.room ?? { points: [], directions: [] }, chartDimension(chart), options);
  const space = { ...framing, chart, anchor: vec.midpoint(framing.box.low, framing.box.high) };
  return { lens: { kind: 'direct' }, space, drawing: BLANK, dimension: -1, clipped: false };
}
