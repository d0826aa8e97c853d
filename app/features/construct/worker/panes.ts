import { homogeneous } from '../../../../engine/drawing/chart.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { mergeDrawings, type Role } from '../../../../engine/drawing/drawing.ts';
import type { Landmarks } from '../../../../engine/drawing/frame.ts';
import type { Labeller } from '../../../../engine/drawing/labels.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import {
  blankPicture,
  drawPicture,
  type Picture,
  type PictureOptions,
} from '../../../../engine/drawing/picture.ts';
import { landmarksOf } from '../../../../engine/drawing/representations.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import type { Subject } from './subjects.ts';
import type { Pane } from './task.ts';

/** Vertices and facets together. A preview is small, and is drawn again at every key. */
const MAX_FACES = 4000;

const isEmpty = ({ conversion }: Subject) => conversion?.shape.dimension === -1;
const isLarge = ({ conversion }: Subject) =>
  !conversion || conversion.shape.points + conversion.shape.rays + conversion.shape.facets > MAX_FACES;

/** Whether they can be shown as they are, in one frame. */
export function fitTogether(subjects: readonly Subject[]): boolean {
  const dimension = subjects[0].variables.length;
  return dimension <= 3 && subjects.every((one) => one.variables.length === dimension && !isLarge(one));
}

/** Panes with the same room have the same frame, so that sizes and places can be compared. */
export function roomFor(subjects: readonly Subject[], points: readonly Vector[] = []): Landmarks {
  const all = subjects.flatMap(({ conversion }) => (conversion ? landmarksOf(conversion) : []));
  return {
    points: [...all.flatMap((one) => one.points), ...points.map(homogeneous)],
    directions: all.flatMap((one) => one.directions),
  };
}

function lensCaption({ lens }: Picture, variables: readonly string[]): string | undefined {
  if (lens.kind === 'schlegel') return 'Schlegel diagram';
  if (lens.kind === 'hull') return 'In its affine hull';
  return lens.kind === 'projection'
    ? `Projection on ${lens.keep.map((j) => variables[j]).join(', ')}`
    : undefined;
}

interface PaneOptions extends Omit<PictureOptions, 'label'> {
  /** Other sets in the same space. They and `room` need `fitTogether`. */
  readonly beside?: readonly (readonly [Subject, Role])[];
  readonly marks?: readonly Mark[];
}

/** The labeller knows the names of A's variables, which need not be those of another set. */
function inTuples(label: Labeller): Labeller {
  return (phrase) => label((write) => phrase({ ...write, point: write.tuple }));
}

export function paneOf(
  subject: Subject,
  label: Labeller,
  { beside = [], marks = [], ...options }: PaneOptions = {},
): Pane {
  const { conversion, variables } = subject;
  const legend = [[subject, 'body'] as const, ...beside].map(([one, role]) => ({
    role,
    name: isEmpty(one) ? `${one.name} (empty)` : one.name,
  }));
  if (!conversion || isLarge(subject)) return { legend, caption: 'Too large for a preview.' };
  const picture = isEmpty(subject)
    ? options.room && blankPicture(variables.length, options)
    : drawPicture(conversion, { ...options, label: subject.own ? label : inTuples(label) });
  if (!picture) return { legend, caption: 'There is nothing to draw.' };
  const { space } = picture;
  const sets = beside
    .filter(([one]) => !isEmpty(one))
    .map(([one, role]): Mark => ({ kind: 'polyhedron', role, set: one.set }));
  return {
    legend,
    picture,
    caption: picture.omitted ?? lensCaption(picture, variables),
    overlay: mergeDrawings([drawMarks(sets, space), drawMarks(marks, space)]),
    axisNames: space.chart.coordinates?.map((j) => variables[j]),
    links: subject.own ? 'own' : undefined,
  };
}

/** The operands, and then the result with their outlines. Each has a pane of its own if they share no picture. */
export function beforeAndAfter(operands: readonly Subject[], result: Subject, label: Labeller): Pane[] {
  const all = [...operands, result];
  if (!fitTogether(all)) return all.map((subject) => paneOf(subject, label));
  const room = roomFor(all);
  const [first, ...others] = operands;
  return [
    paneOf(first, label, { room, beside: others.map((other) => [other, 'operand']) }),
    paneOf(result, label, {
      room,
      beside: operands.map((operand, i) => [operand, i === 0 ? 'first-outline' : 'second-outline']),
    }),
  ];
}
