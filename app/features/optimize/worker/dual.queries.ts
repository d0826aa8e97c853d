import { objectiveAsTyped } from '../../../../engine/formats/as-typed.ts';
import { objectiveText, plainNotation } from '../../../../engine/formats/describe-row.ts';
import { rowName } from '../../../../engine/formats/names.ts';
import { count } from '../../../../engine/formats/words.ts';
import { dualOf } from '../../../../engine/lp/duality/dual.ts';
import { Program, slackAt } from '../../../../engine/lp/duality/program.ts';
import { dualText, rowInProgram } from '../../../../engine/lp/duality/write-dual.ts';
import { solveLp } from '../../../../engine/lp/solve.ts';
import type { Rational } from '../../../../engine/numbers/rational.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import type { Session } from '../../../core/worker/session.ts';
import {
  assignmentText,
  inputNotation,
  inputRowText,
  write,
  type Written,
} from '../../../core/worker/writing.ts';
import { exactSolutionOf, programOf } from './program.ts';
import type { Route } from './solution.ts';

/** One line of either program, and how it stands at the optimum. */
export interface Statement {
  readonly text: string;
  /** The value of a variable or of the objective, or a slack that is not 0. */
  readonly value?: Written;
  /** It holds with equality. Of an inequality and its partner, one always does. */
  readonly isTight?: boolean;
}

/** A constraint beside the other program's variable, or the two objectives. */
export interface Pair {
  /** Of the text, if the primal's statement is a row. */
  readonly row?: number;
  readonly primal: Statement;
  readonly dual: Statement;
}

const MAX_TERMS = 8;
const SIGNS = ['<= 0', 'free', '>= 0'];

function bothPrograms(session: Session) {
  const primal = programOf(session);
  if (!primal) return undefined;
  const correspondence = dualOf(primal);
  return { primal, correspondence, dual: new Program(correspondence.model) };
}

const dualNotation = (session: Session, { model }: Program) =>
  plainNotation(model.variables, session.cached(inputNotation).number);

/** Says how many terms of a long sum are left out. */
function shortened(text: string): string {
  const tail = / [<>=]+ \S+$/.exec(text)?.[0] ?? '';
  const terms = text.slice(0, text.length - tail.length).split(/ (?=[+-] )/);
  if (terms.length <= MAX_TERMS + 1) return text;
  return `${terms.slice(0, MAX_TERMS).join(' ')} … (${count(terms.length - MAX_TERMS, 'more term')})${tail}`;
}

export interface DualOutline {
  readonly pairs: number;
  readonly primal: 'optimal' | 'infeasible' | 'unbounded';
  readonly dual: 'optimal' | 'infeasible' | 'unbounded';
}

/** Only an infeasible primal leaves the dual's outcome open. */
function statusOfDual(session: Session) {
  const dual = session.solved(bothPrograms)?.dual.model.representation;
  return dual && solveLp(dual, { onProgress: session.options.onProgress }).status;
}

export function outline(session: Session, route: Route): DualOutline | undefined {
  const primal = programOf(session);
  if (!primal) return undefined;
  const { status } = exactSolutionOf(session, route);
  const dual =
    status === 'optimal' ? status : status === 'unbounded' ? 'infeasible' : session.solved(statusOfDual);
  return dual && { pairs: 1 + primal.constraints.length + primal.order.length, primal: status, dual };
}

/** The objectives, each primal constraint beside its dual variable, and each variable beside its dual constraint. */
export function pairs(session: Session, { route, ...window }: Window & { route: Route }): Page<Pair> {
  const both = session.solved(bothPrograms);
  if (!both) return { start: 0, items: [] };
  const { primal, dual } = both;
  const { constraints, order } = primal;
  const solution = exactSolutionOf(session, route);
  const optimum = solution.status === 'optimal' ? solution : undefined;
  const prices = optimum && constraints.map((row) => primal.shadowPrice(row, optimum.multipliers[row]));
  const [own, other] = [session.cached(inputNotation), dualNotation(session, dual)];

  const constraint = (text: string, slack: Rational | undefined): Statement => ({
    text: shortened(text),
    isTight: slack?.num === 0n,
    value: slack?.num ? write(session, ({ number }) => `slack ${number(slack)}`) : undefined,
  });
  const variable = (name: string, sign: number, value: Rational | undefined): Statement => ({
    text: `${name} ${SIGNS[sign + 1]}`,
    isTight: sign !== 0 && value?.num === 0n,
    value: value && write(session, ({ number }) => assignmentText(name, number(value))),
  });
  const goal = (text: string): Statement => ({
    text: shortened(text),
    value: optimum && write(session, ({ number }) => `optimum ${number(optimum.value)}`),
  });

  return pageOf(window, 1 + constraints.length + order.length, (line): Pair => {
    if (line === 0) {
      const text = objectiveAsTyped(session.document, primal.objective, own);
      return { primal: goal(text), dual: goal(objectiveText(dual.objective, other)) };
    }
    if (line <= constraints.length) {
      const k = line - 1;
      const row = constraints[k];
      const name = rowName(session.document, row);
      const text = `${name === undefined ? '' : `${name}: `}${inputRowText(session, row)}`;
      return {
        row,
        primal: constraint(text, optimum && slackAt(primal.rows[row], optimum.point)),
        dual: variable(other.names[k], dual.signOf(k), prices?.[k]),
      };
    }
    const k = line - 1 - constraints.length;
    const j = order[k];
    return {
      row: primal.signRows[j],
      primal: variable(own.names[j], primal.signOf(j), optimum?.point[j]),
      dual: constraint(rowInProgram(dual, k, other), prices && slackAt(dual.rows[k], prices)),
    };
  });
}

/** The dual as a document. */
export function text(session: Session): string | undefined {
  const both = session.solved(bothPrograms);
  return both && dualText(both.correspondence, dualNotation(session, both.dual));
}
