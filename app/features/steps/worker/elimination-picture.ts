import type { Representation } from '../../../../engine/model/representation.ts';
import { applyMatrix, homogeneous } from '../../../../engine/drawing/chart.ts';
import { drawMarks } from '../../../../engine/drawing/draw-marks.ts';
import { BLANK, type Drawing, type Role } from '../../../../engine/drawing/drawing.ts';
import { fromAxis, placePoint } from '../../../../engine/drawing/frame.ts';

import type { Mark } from '../../../../engine/drawing/marks.ts';
import { toPosition, type Position } from '../../../../engine/drawing/positions.ts';
import * as vec from '../../../../engine/numbers/float-vectors.ts';
import { echelon, orthogonalComplement } from '../../../../engine/numbers/linear-algebra.ts';
import { negate, ONE, ZERO } from '../../../../engine/numbers/rational.ts';
import { complement, range, toRowSet } from '../../../../engine/numbers/row-sets.ts';
import {
  dot,
  opposite,
  toPrimitive,
  type IntegerVector,
  type Vector,
} from '../../../../engine/numbers/vectors.ts';
import type { FourierCombination } from '../../../../engine/transform/projection/fourier-events.ts';
import type { Session } from '../../../core/worker/session.ts';
import { chartFor, compose, drawable, edgesOf, inputLandmarks, meshOf, paint, spaceFor } from './canvas.ts';
import { TOO_LARGE, withEquations, withNear, withoutDots } from './canvas.ts';
import type { Round } from './elimination-rounds.ts';
import type { Key, StepPicture } from './step.ts';

/** `done` variables have gone before this step. */
export type Stage = { readonly done: number } & (
  | { readonly phase: 'split' | 'pair' | 'result'; readonly round: Round; readonly pair?: FourierCombination }
  | { readonly phase: 'end'; readonly system: Representation }
);

/** Between the solid and the wall that its shadow falls on, in frame units. */
const GAP = 0.55;
/** A redundant result misses the shadow, and so is followed this far beyond the box. */
const MARGIN: Position = [0.35, 0.35, 0.35];
const MAX_LINES = 60;
/** In the plane, a crossing this many times farther out than the polygon is large is still in the frame. */
const REACH = 3.2;

/** The points where a lower bound meets an upper one, in the plane. The first results are their shadows. */
function crossingsOf(input: Representation, variable: number): IntegerVector[] {
  const rows = input.rows.slice(0, MAX_LINES).map(toPrimitive);
  const [lower, upper] = [1n, -1n].map((side) => rows.filter((row) => side * row[variable + 1] > 0n));
  return lower
    .flatMap((first) => upper.map((second) => orthogonalComplement(echelon([first, second]), 3)))
    .flatMap(([point, ...more]) =>
      more.length > 0 || point[0] === 0n ? [] : [point[0] > 0n ? point : opposite(point)],
    );
}

/**
 * The picture has the coordinates that last longest. For each of them that goes it has a wall, beyond the low
 * end of the solid, and the shadow is drawn there.
 */
function settingOf(session: Session, variables: readonly number[]) {
  const { input } = session;
  const all = input.ambientDimension;
  const shown = toRowSet([...complement(toRowSet(variables), all), ...variables.toReversed()].slice(0, 3));
  const chart = chartFor(input, shown);
  const core = session.solved(inputLandmarks);
  const crossings = all === 2 ? crossingsOf(input, variables[0]) : [];
  const framed = withNear(chart, core, crossings, REACH);
  const own = spaceFor(chart, framed);
  const beyond = range(all).map((j) => {
    const axis = shown.indexOf(j);
    if (axis < 0) return ZERO;
    const at = variables.includes(j) ? own.box.low[axis] - GAP : own.anchor[axis];
    return fromAxis(own.frame.axes[axis], Math.round(100 * at) / 100);
  });
  const space = spaceFor(chart, { ...framed, points: [...framed.points, homogeneous(beyond)] });
  const wallOf = (variable: number): Vector[] => {
    const axis = shown.indexOf(variable);
    if (axis < 0) return [];
    const at = fromAxis(space.frame.axes[axis], Math.ceil(100 * space.box.low[axis] + 1) / 100);
    return [[negate(at), ...range(all).map((j) => (j === variable ? ONE : ZERO))]];
  };
  const conversion = session.solved(drawable);
  return { space, shown, walls: variables.map(wallOf), solid: conversion && meshOf(conversion, space) };
}

const LEGEND: readonly Key[] = [
  { role: 'lower', shape: 'area', text: 'lower bound' },
  { role: 'upper', shape: 'area', text: 'upper bound' },
  { role: 'created', shape: 'line', text: 'result' },
  { role: 'redundant', shape: 'line', text: 'redundant result' },
  { role: 'shadow', shape: 'area', text: 'shadow' },
];

export function drawElimination(session: Session, variables: readonly number[], stage: Stage): StepPicture {
  const { space, shown, walls, solid } = session.solved(settingOf, variables);
  if (!solid) return compose(session, space, { body: [], overlay: [], legend: [], notes: [TOO_LARGE] });
  const { input } = session;
  const { done } = stage;
  const flattened = (system: Representation, gone: number, within = space) =>
    meshOf(withEquations(system, walls.slice(0, gone).flat()), within);
  const hasWall = (gone: number) => walls.slice(0, gone).flat().length > 0;
  const notes = [solid.dimension < 0 && 'The polyhedron is empty, so it has no solid and no shadow.'];
  if (stage.phase === 'end') {
    const shadow = hasWall(done) ? paint(flattened(stage.system, done), space, 'shadow') : BLANK;
    return compose(session, space, {
      body: [paint(solid, space, 'body')],
      overlay: [shadow],
      legend: LEGEND,
      notes,
    });
  }

  const { round, pair, phase } = stage;
  const { split, result } = round;
  const mesh = hasWall(done) ? flattened(split.system, done) : solid;
  const body = [hasWall(done) ? edgesOf(paint(solid, space, 'context')) : BLANK, paint(mesh, space, 'body')];
  const overlay: Drawing[] = [];
  const plane = (row: Vector, role: Role, label?: string): Mark => ({ kind: 'hyperplane', role, row, label });
  const roleOf = (row: number) => (result.redundant.includes(row) ? 'redundant' : 'created');
  if (!shown.includes(split.variable)) {
    // The variable is not in the picture. A result is, if it has no other variable that is not.
    if (pair)
      overlay.push(
        drawMarks(
          [
            plane(
              pair.result,
              roleOf(pair.position) === 'created' ? 'level' : 'context',
              round.combinedSources[pair.position].name,
            ),
          ],
          space,
        ),
      );
    const unseen = `${session.document.variables[split.variable]} is not among them, so eliminating it leaves this shadow as it is.`;
    return compose(session, space, { body, overlay, legend: LEGEND, notes: [unseen, ...notes] });
  }

  const tightOn = (row: Vector) => {
    const vector = applyMatrix(space.chart.forward, toPrimitive(row));
    return (corners: readonly IntegerVector[]) => corners.every((corner) => dot(vector, corner) === 0n);
  };
  const faces = (rows: readonly number[], role: Role) => {
    const tests = rows.map((row) => tightOn(split.system.rows[row]));
    const drawing = paint(mesh, space, role, (corners) => tests.some((test) => test(corners)));
    return mesh.dimension > 1 ? withoutDots(drawing) : drawing;
  };
  const { low, high } = space.box;
  const roomy = { ...space, box: { low: vec.subtract(low, MARGIN), high: vec.add(high, MARGIN) } };
  const whole: Representation = { ...input, rows: [], linearity: [] };
  const onWall = (row: number, role: Role, label?: string): Drawing => {
    const drawing = paint(
      flattened(withEquations(whole, [result.combined.rows[row]]), done + 1, pair ? roomy : space),
      space,
      role,
    );
    if (result.combined.rows[row].slice(1).every(({ num }) => num === 0n)) return BLANK;
    const { strokes } = edgesOf(drawing);
    return {
      ...BLANK,
      strokes: strokes.map((stroke) => ({ ...stroke, label })),
      dots: drawing.dots.map((point) => ({ ...point, label })),
    };
  };

  const shadow = flattened(result.system, done + 1);
  overlay.push(paint(shadow, space, 'shadow'));
  if (phase === 'split') overlay.push(faces(split.positive, 'lower'), faces(split.negative, 'upper'));
  if (phase === 'result') {
    overlay.push(
      ...range(result.combined.rows.length)
        .slice(0, MAX_LINES)
        .map((row) => onWall(row, roleOf(row))),
    );
    // The outline of the solid stands over the corners of its shadow.
    const axis = shown.indexOf(split.variable);
    const [corners, tops] = [shadow, mesh].map(({ vertices }) =>
      vertices.filter(({ cut }) => !cut).map(({ point }) => point),
    );
    const isOver = (top: IntegerVector, corner: IntegerVector) =>
      top.every((entry, j) => j === axis + 1 || entry * corner[0] === corner[j] * top[0]);
    const strokes = corners.slice(0, MAX_LINES).flatMap((corner) => {
      const top = tops.find((point) => isOver(point, corner));
      const place = (point: IntegerVector) => placePoint(space.frame.axes, point);
      return top ? [{ role: 'context' as const, from: place(top), to: place(corner) }] : [];
    });
    overlay.push({ ...BLANK, strokes });
  }
  if (pair) {
    const roles = pair.rows.map((row) => (split.positive.includes(row) ? 'lower' : 'upper'));
    const [first, second] = pair.rows.map((row) => split.system.rows[row]);
    const role = roleOf(pair.position);
    if (shown.length < 3) {
      overlay.push(
        drawMarks(
          pair.rows.map((row, k) => plane(split.system.rows[row], roles[k], round.sources[row].name)),
          space,
        ),
      );
    } else {
      overlay.push(...pair.rows.map((row, k) => faces([row], roles[k])));
    }
    // The result is the shadow of the place where the two hyperplanes meet.
    const meeting = flattened(withEquations(whole, [first, second]), done, roomy);
    const upright = flattened(withEquations(whole, [pair.result]), done, roomy);
    if (meeting.dimension >= 0 && meeting.dimension < upright.dimension) {
      const line = paint(meeting, space, role);
      overlay.push({ ...edgesOf(line), dots: line.dots });
      const axis = shown.indexOf(split.variable);
      const floor = space.box.low[axis];
      const ends = [
        ...line.dots.map(({ at }) => at),
        ...line.strokes.flatMap(({ from, to }) => [from, vec.midpoint(from, to), to]),
      ];
      const strokes = ends.map((from) => ({
        role: 'context' as const,
        from,
        to: toPosition(from.with(axis, floor)),
      }));
      overlay.push({ ...BLANK, strokes });
    }
    const { name } = round.combinedSources[pair.position];
    const trace = onWall(pair.position, role, name);
    const isUnseen =
      trace.strokes.length + trace.dots.length === 0 && pair.result.slice(1).some(({ num }) => num !== 0n);
    overlay.push(trace);
    notes.push(isUnseen && `${name} passes far from the shadow, beyond the frame.`);
  }
  return compose(session, space, { body, overlay, legend: LEGEND, notes });
}
