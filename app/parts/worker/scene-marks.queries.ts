import { generatorsOfFace } from '../../../engine/analyze/faces/closure.ts';
import { innerPoint } from '../../../engine/analyze/faces/inner-point.ts';
import { findRelativeInterior } from '../../../engine/analyze/interior.ts';
import { incidenceOf } from '../../../engine/convert/incidence.ts';
import { integerRepresentation, representationOf } from '../../../engine/drawing/representations.ts';
import { isEditable } from '../../../engine/formats/edits/editable.ts';
import type { Mark } from '../../../engine/drawing/marks.ts';
import { graphMarks, weakPairs } from '../../../engine/drawing/overlays/graph.ts';
import {
  levelMarks,
  levelsOf,
  objectiveMarks,
  type Levels,
} from '../../../engine/drawing/overlays/objective.ts';
import { probeMarks } from '../../../engine/drawing/overlays/probe.ts';
import type { Picture } from '../../../engine/drawing/picture.ts';
import { cartesian } from '../../../engine/drawing/chart.ts';
import { adjacentPairs } from '../../../engine/drawing/skeleton.ts';
import { isIdentity } from '../../../engine/drawing/space.ts';
import { compare, type Rational } from '../../../engine/numbers/rational.ts';
import type { Probe } from '../../core/store.ts';
import type { Target } from '../../core/target.ts';
import type { ViewSettings } from '../../core/view.ts';
import { faceOf, namedRows } from '../../core/worker/faces.ts';
import type { Session } from '../../core/worker/session.ts';
import { inputRowNames, inputRowText } from '../../core/worker/writing.ts';
import { rowName } from '../../../engine/formats/names.ts';
import { findChebyshevBall } from '../../../engine/analyze/diagnose/chebyshev.ts';
import { ballMarks } from '../../../engine/drawing/overlays/ball.ts';
import { toDecimal } from '../../../engine/numbers/decimals.ts';
import { integerMarks } from './scene-integers.ts';
import { overlay, type Asked, type Overlay } from './scene-overlay.ts';
import { labellerOf, needsNames } from './scene-shown.ts';
import { neededRowMarks } from '../../../engine/drawing/overlays/needed-row.ts';

/** Marks that take a conversion of their own are left to polyhedra that convert at once. */
const MAX_ROWS_TO_CONVERT = 1500;

function convertsAtOnce({ input, conversion }: Session): boolean {
  return input.rows.length + conversion.outputSize.rows <= MAX_ROWS_TO_CONVERT;
}

export function interior(session: Session, { outlook }: Asked): Overlay {
  return overlay(session, outlook, () => {
    const found = findRelativeInterior(session.input, session.options);
    if (found.empty) return [];
    const label = labellerOf(session)(
      ({ point }) => `interior ${point(found.point)}, dimension ${found.dimension}`,
    );
    return [{ kind: 'point', role: 'interior', at: found.point, label }];
  });
}

export function ball(session: Session, { outlook }: Asked): Overlay {
  return overlay(session, outlook, () => {
    const { conversion, options } = session;
    if (conversion.input.ambientDimension > 3) return [];
    const system = representationOf(conversion, 'H');
    const [found, hull] = [findChebyshevBall(system, options), findRelativeInterior(system)];
    if (found.empty || hull.empty) return [];
    const { centre, radius, accuracy } = found;
    if (!radius) return { omitted: 'Balls of any size fit, so none is drawn.' };
    const label =
      accuracy === 'exact'
        ? labellerOf(session)(({ number }) => `radius ${number(radius)}`)
        : `radius ≈${toDecimal(radius, 4, 4).text}`;
    return [
      ...ballMarks(centre, radius, hull.equations),
      { kind: 'point', role: 'interior', at: centre, label },
    ];
  });
}

export function graph(session: Session, asked: Asked<Pick<ViewSettings, 'graph' | 'weak'>>): Overlay {
  return overlay(session, asked.outlook, ({ space }) => {
    const { conversion } = session;
    const kind = asked.graph === 'facets' ? 'H' : 'V';
    const adjacent = adjacentPairs(conversion, kind);
    const weak = adjacent && asked.weak ? weakPairs(conversion, kind, adjacent) : [];
    if (!adjacent || !weak) return { omitted: 'The graph is too large to read over the shape.' };
    return graphMarks(conversion, kind, { adjacent, weak }, space.frame.axes[0].unit);
  });
}

function levelsFor({ input: { objective }, conversion }: Session, unit: Rational): Levels | undefined {
  return objective && levelsOf(conversion, objective, unit);
}

const levelsIn = (session: Session, { space }: Picture) =>
  session.cached(levelsFor, space.frame.axes[0].unit);

export interface ObjectiveOverlay extends Overlay {
  readonly levels?: Levels;
  /** The optimum's label has its coordinates, by name. */
  readonly namesOptimum: boolean;
}

export function objective(session: Session, { outlook }: Asked): ObjectiveOverlay {
  const namesOptimum = needsNames(session);
  let levels: Levels | undefined;
  const drawn = overlay(session, outlook, (picture) => {
    const goal = session.input.objective;
    levels = levelsIn(session, picture);
    if (!goal || !levels) return [];
    const handle = isIdentity(picture.space.chart) && isEditable(session.document) ? 'objective' : undefined;
    return objectiveMarks(session.conversion, goal, levels, {
      label: goal.sense,
      handle,
      namesOptimum,
      isRelaxation: session.document.integers.length > 0,
      labeller: labellerOf(session),
    });
  });
  return { ...drawn, levels, namesOptimum };
}

/** Of an integer program in up to three variables. */
export function integers(session: Session, asked: Asked<{ readonly withOptimum: boolean }>): Overlay {
  let omitted: string | undefined;
  const drawn = overlay(session, asked.outlook, ({ space }) => {
    if (session.document.integers.length === 0 || session.input.ambientDimension > 3) return [];
    const found = integerMarks(session, space, asked.withOptimum);
    omitted = found.omitted;
    return found.marks;
  });
  return { ...drawn, omitted };
}

export function level(session: Session, asked: Asked<{ readonly level: Rational }>): Overlay {
  return overlay(session, asked.outlook, (picture) => {
    const goal = session.input.objective;
    const optimum = levelsIn(session, picture)?.optimum;
    const optimal = optimum !== undefined && compare(optimum, asked.level) === 0;
    const withSection = !optimal && convertsAtOnce(session);
    return goal ? levelMarks(session.conversion, goal, asked.level, withSection, labellerOf(session)) : [];
  });
}

export function probe(session: Session, asked: Asked<{ readonly probe: Probe }>): Overlay {
  const { point, direction } = asked.probe;
  const fits = [point, direction ?? point].every(({ length }) => length === session.input.ambientDimension);
  const nameOf = (rows: readonly number[]) => inputRowNames(session, rows);
  const marksFor = ({ space }: Picture) =>
    fits
      ? probeMarks(
          session.conversion,
          asked.probe,
          space.chart.backward !== undefined,
          nameOf,
          labellerOf(session),
        )
      : [];
  return overlay(session, asked.outlook, marksFor, true);
}

function inequalityMark(session: Session, side: 'input' | 'output', row: number): Mark {
  const system = incidenceOf(session.conversion).H;
  const name = rowName(session.document, row);
  return {
    kind: 'hyperplane',
    role: 'boundary',
    row: system.row(row),
    halfSpace: !system.linearity.includes(row),
    label: side === 'input' ? `${name ? `${name}: ` : ''}${inputRowText(session, row)}` : undefined,
  };
}

/** What a shadow's own pieces cannot show of a face, and a point inside it. */
function faceMarks(session: Session, target: Target, { space, lens }: Picture): Mark[] {
  const face = session.cached(faceOf, target);
  if (!face || face.dimension < 0) return [];
  const rows = generatorsOfFace(session.conversion, face);
  const shadow = space.chart.backward === undefined;
  if (face.dimension === 0) {
    const point = rows.find(([lead]) => lead > 0n);
    return shadow && point && target.kind !== 'input'
      ? [{ kind: 'point', role: 'selected', at: cartesian(point) }]
      : [];
  }
  const { linear } = incidenceOf(session.conversion).V;
  const lines = face.generators.flatMap((row, place) => (linear.includes(row) ? [place] : []));
  const set = integerRepresentation('V', session.input.ambientDimension, rows, lines);
  const isWindow = lens.kind === 'schlegel' && face.inequalities.includes(lens.facet) && face.dimension > 2;
  const cell: Mark[] =
    shadow && !isWindow && rows.length <= MAX_ROWS_TO_CONVERT
      ? [{ kind: 'polyhedron', role: 'cell', set }]
      : [];
  return [...cell, { kind: 'point', role: 'interior', at: innerPoint(rows) }];
}

/** All that explains one row or face. */
export function focus(session: Session, { outlook, target }: Asked<{ readonly target: Target }>): Overlay {
  const marksFor = (picture: Picture): Mark[] => {
    const named = namedRows(session, target);
    if (!named) return [];
    if (target.kind === 'face') return faceMarks(session, target, picture);
    const plane = named.inequalities.map((row) => inequalityMark(session, target.kind, row));
    if (picture.dimension < 0) return plane;
    const why =
      target.kind === 'input' && picture.space.chart.backward && convertsAtOnce(session)
        ? neededRowMarks(
            session.conversion,
            target.row,
            `without ${inputRowNames(session, [target.row])}`,
            labellerOf(session),
          )
        : [];
    return [...why, ...plane, ...faceMarks(session, target, picture)];
  };
  return overlay(session, outlook, marksFor, true);
}
