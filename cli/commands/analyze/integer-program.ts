import { solveIntegerProgram, type IntegerSolution, type Objective } from '../../../engine/index.ts';
import type { Words } from '../../words.ts';
import type { Answer, Question } from './question.ts';

export interface IntegerFlags {
  readonly maxNodes?: number;
  readonly exactPivots?: boolean;
}

/** What `lp` says about a model with integer variables. */
export function integerAnswer(
  question: Question,
  objective: Objective,
  { maxNodes, exactPivots }: IntegerFlags,
): Answer {
  const { model, polyhedron, options } = question;
  const { integers, typedRows } = model;
  const strict = typedRows.flatMap((typed, row) => (typed.strict ? [row] : []));
  const solution = solveIntegerProgram(polyhedron, {
    ...options,
    objective,
    integers,
    strict,
    maxNodes,
    exactPivots,
  });
  const objectiveName = objective === polyhedron.objective ? model.objectiveName : undefined;
  return {
    keepsIntegers: true,
    json: () => ({ ...solution, integers: integers.map((j) => j + 1), objectiveName }),
    text: (words) => [
      words.objective(objective),
      ...outcomeLines(solution, words),
      `nodes: ${solution.nodes}`,
    ],
    unfinished:
      solution.status === 'limit'
        ? `Branch and bound stopped at the node limit of ${solution.nodes}. To go further, raise --max-nodes.`
        : undefined,
  };
}

function outcomeLines(solution: IntegerSolution, words: Words): string[] {
  const status = `status: ${solution.status}`;
  if (solution.status === 'infeasible') return [status];
  if (solution.status === 'unbounded')
    return [
      status,
      words.pointLine('point:', solution.point),
      words.pointLine('direction:', solution.direction),
    ];
  if (solution.status === 'optimal')
    return [status, `value: ${words.number(solution.value)}`, words.pointLine('point:', solution.point)];
  const { value, point, bound } = solution;
  return [
    status,
    ...(value && point
      ? [`best value: ${words.number(value)}`, words.pointLine('best point:', point)]
      : ['best point: none found']),
    `bound: ${bound ? words.number(bound) : 'none, since the relaxation is unbounded'}`,
  ];
}
