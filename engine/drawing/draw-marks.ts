import * as vec from '../numbers/float-vectors.ts';
import { ZERO } from '../numbers/rational.ts';
import { toPrimitive, type Vector } from '../numbers/vectors.ts';
import { applyMatrix, homogeneous, showPoint, showRow } from './chart.ts';
import { drawHyperplane } from './draw-hyperplane.ts';
import { drawMesh } from './draw-mesh.ts';
import { mergeDrawings, positionsOf, type Drawing } from './drawing.ts';
import { boxRows, placeDirection, placeNormal, placePoint } from './frame.ts';
import type { Mark, MarkOf } from './marks.ts';
import { clippedMesh } from './mesh.ts';
import { boundsOf, meanOf, type Position } from './positions.ts';
import { clipBox, type Space } from './space.ts';
import { imageOf } from './image.ts';

const ARROW_LENGTH = 0.7;

function place({ chart, frame }: Space, point: Vector): Position | undefined {
  const shown = showPoint(chart, homogeneous(point));
  return shown && placePoint(frame.axes, shown);
}

function headingOf(mark: MarkOf<'arrow' | 'gradient'>, { chart, frame }: Space): Position | undefined {
  if (mark.kind === 'gradient') {
    const row = showRow(chart, toPrimitive(mark.row));
    return row && placeNormal(frame.axes, row);
  }
  const direction = applyMatrix(chart.forward, toPrimitive([ZERO, ...mark.direction]));
  return direction[0] === 0n ? placeDirection(frame.axes, direction) : undefined;
}

function drawArrow(mark: MarkOf<'arrow' | 'gradient'>, space: Space): Partial<Drawing> {
  const { role, link, label, handle, length = ARROW_LENGTH } = mark;
  const start = mark.from ? place(space, mark.from) : space.anchor;
  const heading = headingOf(mark, space);
  if (!start || !heading || Math.hypot(...heading) === 0) return {};
  const to = vec.addScaled(start, heading, length);
  const bothWays = mark.kind === 'arrow' && mark.bothWays;
  const from = bothWays ? vec.addScaled(start, heading, -length) : start;
  return {
    strokes: [{ role, link, from, to, arrow: bothWays ? 'both' : 'end' }],
    dots: handle ? [{ role: 'handle', at: to, handle }] : [],
    labels: label ? [{ role, at: to, text: label }] : [],
  };
}

function drawPolyhedron({ role, link, label, set }: MarkOf<'polyhedron'>, space: Space): Drawing {
  const { axes } = space.frame;
  const image = imageOf(set, space.chart);
  const within = (box: Space['box']) =>
    drawMesh(clippedMesh(image, boxRows(axes, box)), axes, { role, linkOf: () => link, arrows: false });
  // A bounded set a little larger than the picture's own is worth seeing whole.
  const { low, high } = clipBox(space);
  const drawing = within(
    image.shape.bounded
      ? boundsOf([vec.addScaled(low, high, -0.5), vec.addScaled(high, low, -0.5), low, high])
      : { low, high },
  );
  const corners = label ? positionsOf(axes.length === 3 ? drawing : within(space.box)) : [];
  const labels = label && corners.length > 0 ? [{ role, at: meanOf(corners), text: label }] : [];
  return { ...drawing, labels };
}

function drawMark(mark: Mark, space: Space): Partial<Drawing> {
  const { role, link } = mark;
  switch (mark.kind) {
    case 'point': {
      const at = place(space, mark.at);
      return { dots: at && [{ role, link, at, value: mark.value, handle: mark.handle, label: mark.label }] };
    }
    case 'segment': {
      const [from, to] = [place(space, mark.from), place(space, mark.to)];
      return { strokes: from && to && [{ role, link, from, to, arrow: mark.arrow, label: mark.label }] };
    }
    case 'label': {
      const at = place(space, mark.at);
      return { labels: at && [{ role, link, at, text: mark.text }] };
    }
    case 'hyperplane':
      return drawHyperplane(mark, space);
    case 'polyhedron':
      return drawPolyhedron(mark, space);
    default:
      return drawArrow(mark, space);
  }
}

/** Whatever the chart cannot show truthfully is left out: a point off a slice, a hyperplane in a shadow. */
export function drawMarks(marks: readonly Mark[], space: Space): Drawing {
  return mergeDrawings(marks.map((mark) => drawMark(mark, space)));
}
