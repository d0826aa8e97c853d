import { count } from '../../../../engine/formats/words.ts';
import { IntegerSolver, type IntegerSolution } from '../../../../engine/lp/integer/solve.ts';
import { strictRows } from '../../../../engine/model/strict-rows.ts';
import type { Session } from '../../../core/worker/session.ts';
import { writeNumber, writeValues, type NamedValue, type Written } from '../../../core/worker/writing.ts';
import { firstCoordinates, runawayText, WORDS, writeShortly, type Verdict } from './verdict.ts';

export interface IntegerAnswer {
  /** At the node limit, it is of the best point so far, and its title says so. */
  readonly verdict: Verdict;
  /** The value of the point in full, unless the program is unbounded. */
  readonly value?: Written;
  readonly values?: readonly NamedValue[];
  readonly nodes: number;
  /** The search has met the node limit. No solution is on that `side` of the bound. */
  readonly stopped?: { readonly bound?: Written; readonly side: 'above' | 'below' };
}

/** It is kept, so that a higher limit goes on from the last one. */
function solverOf({ input, document, options }: Session): IntegerSolver {
  const { integers } = document;
  return new IntegerSolver(input, { integers, strict: strictRows(document), onProgress: options.onProgress });
}

function verdictOf(session: Session, solution: IntegerSolution): Verdict {
  const { objectiveName: name } = session.document;
  const { attained, improves } = WORDS[solution.objective.sense];
  if (solution.status === 'infeasible')
    return {
      status: 'infeasible',
      title: 'No integer solution',
      reason: 'no point of the region is whole where it must be',
    };
  if (solution.status === 'unbounded') {
    const reason = `${name ?? 'the objective'} ${improves} without end as ${runawayText(session, solution.direction)}`;
    return { status: 'unbounded', title: `No integer ${attained.toLowerCase()}`, reason };
  }
  const { status, value, point, nodes } = solution;
  if (!value || !point)
    return {
      status: 'undecided',
      title: 'Not decided',
      reason: `no integer solution in ${count(nodes, 'node')}`,
    };
  return {
    status: 'optimal',
    title: status === 'optimal' ? `Integer ${attained.toLowerCase()}` : 'Best so far:',
    name,
    value: writeShortly(session, value),
    ...firstCoordinates(session, point),
  };
}

/** Undefined unless the text has an objective and integer variables. The search is exact in any arithmetic. */
export function answer(session: Session, { maxNodes }: { maxNodes: number }): IntegerAnswer | undefined {
  if (!session.input.objective || session.document.integers.length === 0) return undefined;
  const solution = session.solved(solverOf).run(maxNodes);
  const common = { verdict: verdictOf(session, solution), nodes: solution.nodes };
  if (solution.status === 'infeasible') return common;
  const values = solution.point && writeValues(session, solution.point);
  if (solution.status === 'unbounded') return { ...common, values };
  const found = { ...common, values, value: solution.value && writeNumber(session, solution.value) };
  if (solution.status === 'optimal') return found;
  const side = solution.objective.sense === 'maximize' ? 'above' : 'below';
  return { ...found, stopped: { side, bound: solution.bound && writeShortly(session, solution.bound) } };
}
