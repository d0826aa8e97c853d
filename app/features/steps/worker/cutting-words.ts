import { rowLabel } from '../../../../engine/formats/names.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import {
  fractionalPart,
  type Cut,
  type CutEnding,
  type CutStage,
  type CutWalk,
} from '../../../../engine/lp/integer/gomory.ts';
import type { ColumnNames } from '../../../../engine/lp/walk/column-names.ts';
import {
  compare,
  floor,
  integer,
  magnitude,
  negate,
  ZERO,
  type Rational,
} from '../../../../engine/numbers/rational.ts';
import { supportOf, toPrimitive, toRationals, type Vector } from '../../../../engine/numbers/vectors.ts';
import type { Session } from '../../../core/worker/session.ts';
import { shownOrder } from '../../../core/worker/writing.ts';
import { UNBOUNDED_RELAXATION } from './branching-words.ts';
import { optimalCallout, strictNotes } from './integer-canvas.ts';
import type { Group, Item, Telling } from './step.ts';
import { group, numberText, placeText, relate, valueText, writeRow } from './wording.ts';

/** One tableau of a walk, with all that is needed to write about it. */
export interface Cutting {
  readonly session: Session;
  readonly walk: CutWalk;
  readonly stage: CutStage;
  readonly names: ColumnNames;
}

/** `3 − (1/2) s1 + s2`, in which a line may break only before a sign. */
function sumText(
  session: Session,
  entries: Vector,
  names: readonly string[],
  constant: Rational = ZERO,
): string {
  const all = [constant, ...entries];
  const terms = supportOf(all).map((j, place) => {
    const size = numberText(session, magnitude(all[j]));
    const factor =
      size === '1'
        ? ''
        : size.includes('/')
          ? `(${size})\u00a0`
          : names[j - 1]?.length === 1
            ? size
            : `${size}\u00a0`;
    const sign = all[j].num < 0n ? '−' : '+';
    return `${place > 0 ? `${sign}\u00a0` : sign.replace('+', '')}${j === 0 ? size : factor + names[j - 1]}`;
  });
  return terms.join(' ') || '0';
}

export const cutText = (session: Session, { row }: Cut) =>
  writeRow(session, 'H', toRationals(toPrimitive(row))).exact;

const inColumns = ({ session, names }: Cutting, { coefficients, least }: Cut) =>
  `${sumText(session, coefficients, names.columns)} ≥\u00a0${numberText(session, least)}`;

/** The cut, from its line of the tableau to the text's variables. */
export function derivationOf(cutting: Cutting, cut: Cut): Group[] {
  const { session, walk, names } = cutting;
  const { source, coefficients, least } = cut;
  const sum = (entries: Vector, constant?: Rational) => sumText(session, entries, names.columns, constant);
  const whole = (value: Rational) => integer(floor(value));
  const line = (name: string, exact: string, note?: string): Item => ({
    name,
    text: { exact },
    note: note ? { exact: note } : undefined,
  });
  const added = supportOf(coefficients).filter((j) => walk.form.columns.at(j)?.kind !== 'variable');
  const substitutions = added.map((j) => {
    const [constant, ...normal] = walk.columns[j].row ?? [];
    const order = session.cached(shownOrder);
    const variables = order.map((k) => session.document.variables[k]);
    const entries = order.map((k) => normal[k]);
    return `${names.columns[j]}\u00a0= ${sumText(session, entries, variables, constant)}`;
  });
  const weights = supportOf(source.entries)
    .filter((j) => j !== source.basic)
    .map((j) => {
      const [entry, f0] = [source.entries[j], numberText(session, least)];
      const part = fractionalPart(entry);
      const isKept = compare(coefficients[j], walk.columns[j].isInteger ? part : entry) === 0;
      const rule = walk.columns[j].isInteger
        ? `is whole, with fraction f\u00a0=\u00a0${numberText(session, part)} ${isKept ? `≤ ${f0}: take f` : `> ${f0}: take f₀(1 − f)/(1 − f₀)`}`
        : `is continuous, with entry a\u00a0=\u00a0${numberText(session, entry)}: take ${isKept ? 'a' : '−a f₀/(1 − f₀)'}`;
      return line(names.columns[j], `${rule} = ${numberText(session, coefficients[j])}`);
    });
  const items = [
    line('Row', `${sum(source.entries)} =\u00a0${numberText(session, source.value)}`),
    ...(walk.isMixed
      ? [line('f₀', `${numberText(session, least)}, the fraction of the right side`), ...weights]
      : [
          line(
            'Split',
            `${sum(source.entries.map(whole))} ${source.value.num < 0n ? '+' : '−'}\u00a0${numberText(session, magnitude(whole(source.value)))} =\u00a0${sum(coefficients.map(negate), least)}`,
            'Whole parts on the left, fractions on the right.',
          ),
        ]),
    line('Cut', inColumns(cutting, cut)),
    ...substitutions.map((text, place) => line(place === 0 ? 'With' : 'and', text)),
    { ...line('So', cutText(session, cut)), state: 'current' as const },
  ];
  return group(`Deriving cut ${cutting.stage.cuts + 1}`, 'discarded', items, (item) => item).map((lines) => ({
    ...lines,
    isDerivation: true,
  }));
}

/** What was done to the rows before the first tableau. */
export function preparationNotes({ session, walk }: Cutting): string[] {
  const scaled = walk.scales.flatMap((scale, row) =>
    scale === 1n ? [] : [`${rowLabel(session.document, row)} by ${scale}`],
  );
  const listed =
    scaled.length > 4 ? [...scaled.slice(0, 3), `${count(scaled.length - 3, 'more row')} likewise`] : scaled;
  return [
    ...(scaled.length > 0
      ? [`So that every slack of integer variables is whole, multiply ${list(listed)}.`]
      : []),
    ...strictNotes(session),
  ];
}

function optimumText({ session, stage, names }: Cutting): string {
  const place = placeText(session, stage.point);
  const value = relate(names.objective, '=', valueText(session, stage.tableau.objective.value));
  return place === 'this point' ? value : `${value} at ${place}`;
}

export function basicText({ session, stage, names }: Cutting, line: number): string {
  const { basic, value } = stage.tableau.lines[line];
  return relate(names.columns[basic], '=', numberText(session, value));
}

function tellFractional(cutting: Cutting, next: string): Telling {
  const { cuts } = cutting.stage;
  return {
    title: cuts === 0 ? 'The relaxation' : `After ${count(cuts, 'cut')}`,
    sentence: `The tableau is optimal, with ${optimumText(cutting)}, but that is not an integer solution. ${next}`,
  };
}

function tellEnding(cutting: Cutting, ending: CutEnding): Telling {
  const cuts = count(cutting.stage.cuts, 'cut');
  const unfinished = { tone: 'warning', text: 'Not finished' } as const;
  switch (ending.status) {
    case 'open':
      return tellFractional(cutting, 'Choose a row whose basic variable should be whole and is not.');
    case 'optimal':
      return {
        title: `An integer solution, after ${cuts}`,
        sentence: `The tableau is optimal, with ${optimumText(cutting)}. Every integer variable is whole there, and no integer solution was cut off, so this is the integer optimum.`,
        callout: optimalCallout(cutting.session),
      };
    case 'infeasible':
      return {
        title: 'No integer solution',
        sentence:
          ending.line === undefined
            ? 'Even the relaxation is infeasible: the simplex method shows why.'
            : `In its row, ${basicText(cutting, ending.line)} is negative, and no variable can raise it. So the cuts leave no point at all, although they keep every integer solution.`,
        callout: { tone: 'danger', text: 'Infeasible' },
      };
    case 'unbounded-relaxation':
      return UNBOUNDED_RELAXATION;
    case 'free-variable':
      return {
        ...tellFractional(
          cutting,
          'A cut needs every nonbasic variable to have a sign, and here a free one is nonbasic. Give it a row such as x ≥ 0, or use branch and bound.',
        ),
        callout: unfinished,
      };
    case 'limit':
      return {
        ...tellFractional(
          cutting,
          'The walk-through stops here, since cuts may close in very slowly. This value bounds the integer optimum, which Optimize finds.',
        ),
        callout: unfinished,
      };
  }
}

export function tellCutting(cutting: Cutting, isStudent: boolean): Telling {
  const { session, walk, stage, names } = cutting;
  const { move, tableau, cuts } = stage;
  if (move.kind === 'end') return tellEnding(cutting, move.ending);
  if (move.kind === 'choose') {
    const why =
      isStudent || move.lines.length === 1 ? '' : ', which has the largest fraction among the variables';
    return tellFractional(cutting, `Take the row of ${basicText(cutting, move.line)}${why}.`);
  }
  if (move.kind === 'pivot') {
    const { line, column } = move.pivot;
    const isNew =
      line === tableau.lines.length - 1 && tableau.lines[line].basic === tableau.objective.rates.length - 1;
    const leaving = basicText(cutting, line);
    return {
      title: `Dual simplex, after cut ${cuts}`,
      sentence: `${isNew ? `The cut is a new row, whose slack ${leaving} is negative, so it leaves` : `${leaving} is negative, so it leaves`}. ${names.columns[column]} enters: it has the least ratio, which keeps the objective’s row optimal.`,
    };
  }
  const { cut } = move;
  const reason = walk.isMixed
    ? `${names.columns[cut.source.basic]} must move to a whole number, down or up, and only the nonbasic variables can move it. The cut says how far they must go.`
    : `Split the row. At an integer point the left side is whole, and the right is at most ${numberText(session, cut.least)}, so both are at most 0. That is the cut.`;
  return {
    title: `Cut ${cuts + 1}: ${cutText(session, cut)}`,
    sentence: `${reason} The current vertex, where the nonbasic variables are 0, breaks it.`,
    callout: walk.isMixed ? { tone: 'success', text: 'Mixed-integer cut' } : undefined,
  };
}
