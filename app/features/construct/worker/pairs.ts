import { contains } from '../../../../engine/analyze/containment.ts';
import { rowText } from '../../../../engine/formats/describe-row.ts';
import { variableOrder } from '../../../../engine/formats/names.ts';
import type { Vector } from '../../../../engine/numbers/vectors.ts';
import type { Labeller } from '../../../../engine/drawing/labels.ts';
import type { Mark } from '../../../../engine/drawing/marks.ts';
import {
  hullOfUnion,
  intersection,
  minkowskiSum,
  cartesianProduct,
} from '../../../../engine/transform/combinations.ts';
import type { Session } from '../../../core/worker/session.ts';
import { shownOrder, write, writePoint, writeRow } from '../../../core/worker/writing.ts';
import { alignOperand, productVariables, readOperand } from './operands.ts';
import { beforeAndAfter, fitTogether, paneOf, roomFor } from './panes.ts';
import { outcomeOf, ownSubject, subjectOf, type Subject } from './subjects.ts';
import { survivorFinder } from './survivors.ts';
import type { Built, Operand } from './task.ts';

const COMBINATIONS = {
  intersection: { name: 'A ∩ B', combine: intersection },
  hull: { name: 'Hull of A and B', combine: hullOfUnion },
  sum: { name: 'A + B', combine: minkowskiSum },
};

export function buildCombination(session: Session, tool: keyof typeof COMBINATIONS, operand: Operand): Built {
  const { name, combine } = COMBINATIONS[tool];
  const { second, notes, origin } = alignOperand(session.document, operand);
  const result = subjectOf(session, name, combine(session.input, second, session.options).representation);
  const operands = [ownSubject(session), subjectOf(session, 'B', second)];
  // A sum moves the rows of both, so one that it shares with either is not the same row.
  const origins = tool === 'sum' ? [] : [session.document, origin];
  return {
    ...outcomeOf(session, result, origins),
    notes,
    panes: (label) => beforeAndAfter(operands, result, label),
  };
}

export function buildProduct(session: Session, operand: Operand): Built {
  const factor = readOperand(operand);
  const { representation: second, variables: own } = factor;
  const variables = productVariables(session.document.variables, own);
  const { representation } = cartesianProduct(session.input, second, session.options);
  const result = subjectOf(session, 'A × B', representation, variables);
  const renamed = variables.slice(variables.length - own.length);
  const outcome = outcomeOf(session, result, [session.document, { ...factor, variables: renamed }]);
  const first = session.cached(shownOrder);
  const order = [...first, ...variableOrder(factor).map((j) => first.length + j)];
  return {
    sentence: outcome.sentence,
    result: { ...outcome.result, order },
    notes:
      renamed.join() === own.join()
        ? []
        : [`The factors share no variable, so ${own.join(', ')} of B became ${renamed.join(', ')}.`],
    panes: (label) =>
      [ownSubject(session), subjectOf(session, 'B', second, own), result].map((one) => paneOf(one, label)),
  };
}

/** By the sets that have a point outside the other. */
const VERDICTS: Record<string, string> = {
  '': 'A and B are equal',
  A: 'B is strictly contained in A',
  B: 'A is strictly contained in B',
  AB: 'Neither contains the other',
};

export function buildComparison(session: Session, operand: Operand): Built {
  const { input, options } = session;
  const { second, notes, origin } = alignOperand(session.document, operand);
  const escapes = [
    { onlyIn: 'A', ...contains(second, input, options) },
    { onlyIn: 'B', ...contains(input, second, options) },
  ].filter((test) => !test.contains);
  const both = [ownSubject(session), subjectOf(session, 'B', second)];
  const marksIn = ({ name }: Subject, label: Labeller) =>
    escapes
      .filter(({ onlyIn }) => onlyIn === name)
      .flatMap(({ point, inequality }): Mark[] => [
        {
          kind: 'point',
          role: 'probe',
          at: point,
          label: label(({ tuple }) => `${tuple(point)} only in ${name}`),
        },
        ...(point.length === 2 ? [{ kind: 'hyperplane', role: 'shot', row: inequality } as const] : []),
      ]);
  const broken = (onlyIn: string, inequality: Vector) => {
    const find = survivorFinder([onlyIn === 'A' ? origin : session.document], 'H', origin.variables);
    const [typed, equation] = [find(inequality, false), find(inequality, true)];
    const row = typed ?? equation;
    if (!row) return { breaks: writeRow(session, 'H', inequality) };
    return { name: row.name, breaks: write(session, (notation) => rowText('H', row.row, !typed, notation)) };
  };
  const points = escapes.map(({ point }) => point);
  return {
    sentence: VERDICTS[escapes.map(({ onlyIn }) => onlyIn).join('')],
    notes,
    witnesses: escapes.map(({ onlyIn, point, inequality }) => ({
      onlyIn,
      point: writePoint(session, point),
      ...broken(onlyIn, inequality),
    })),
    panes: (label) =>
      fitTogether(both)
        ? [
            paneOf(both[0], label, {
              room: roomFor(both, points),
              beside: [[both[1], 'operand']],
              marks: both.flatMap((one) => marksIn(one, label)),
            }),
          ]
        : both.map((one) => paneOf(one, label, { marks: marksIn(one, label) })),
  };
}
