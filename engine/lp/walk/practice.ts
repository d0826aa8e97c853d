import { FacetryError } from '../../errors.ts';
import { linearForm, plainNotation } from '../../formats/describe-row.ts';
import type { Relation } from '../../model/model.ts';
import { createRepresentation, type Objective } from '../../model/representation.ts';
import { abs } from '../../numbers/integers.ts';
import { seededRandom } from '../../numbers/random.ts';
import { rational } from '../../numbers/rational.ts';
import { range } from '../../numbers/row-sets.ts';
import { toPrimitive } from '../../numbers/vectors.ts';
import { pointOf } from './ending.ts';
import { walkSimplex, type Ending, type SimplexWalk } from './simplex.ts';
import type { Program } from './standard-form.ts';

/** `degenerate` is a unique optimum with a basic variable at 0, and `unique` one without. */
export const OUTCOMES = ['unique', 'many', 'degenerate', 'unbounded', 'infeasible'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface PracticeOptions {
  readonly seed: number;
  /** Absent: the seed decides. */
  readonly outcome?: Outcome;
  /**
   * The slack basis is feasible, or needs a phase one, or suits the dual method. An outcome that rules the start
   * out gets a phase one: a feasible start is never infeasible, and a dual feasible one never unbounded.
   */
  readonly start: 'feasible' | 'phase-one' | 'dual';
  readonly variables: 2 | 3;
}

interface Exercise {
  readonly sense: Objective['sense'];
  readonly costs: readonly number[];
  readonly rows: readonly {
    readonly left: readonly number[];
    readonly relation: Relation;
    readonly right: number;
  }[];
}

const MAX_DRAWS = 100_000;
/** What can be done by hand. These hold along Dantzig's rule. */
const MAX_PIVOTS = 5;
const MAX_NUMERATOR = 60n;
const MAX_DENOMINATOR = 6n;

export function outcomeOf(ending: Ending): Outcome | undefined {
  if (ending.status === 'unbounded' || ending.status === 'infeasible') return ending.status;
  if (ending.status !== 'optimal') return undefined;
  return ending.alternative ? 'many' : ending.zeros.length > 0 ? 'degenerate' : 'unique';
}

/** Rows through or near one whole point, which makes whole and degenerate optima likely. */
function draw(random: () => number, d: number, outcome: Outcome, start: PracticeOptions['start']): Exercise {
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const point = range(d).map(() => pick([1, 2, 3, 4, 5]));
  const entries = outcome === 'unbounded' ? [-2, -1, -1, 0, 1, 1, 2] : [-1, 0, 1, 1, 1, 1, 2, 2, 3];
  const relations: readonly Relation[] = {
    feasible: ['<='] as const,
    'phase-one': ['<=', '<=', '<=', '>=', '>=', '>=', '='] as const,
    dual: ['>=', '>=', '>=', '<='] as const,
  }[start];
  const rows = range(outcome === 'unbounded' ? pick([2, 3]) : 3).map(() => {
    const [left, relation] = [point.map(() => pick(entries)), pick(relations)];
    const gap = relation === '=' ? 0 : pick(outcome === 'infeasible' ? [-3, -2, 0, 1] : [0, 0, 0, 1, 2, 4]);
    const through = left.reduce((sum, entry, j) => sum + entry * point[j], 0);
    return { left, relation, right: through + (relation === '<=' ? gap : -gap) };
  });
  const scale = pick([1, 2, 3]);
  const costs =
    outcome === 'many'
      ? pick(rows).left.map((entry) => scale * entry)
      : point.map(() => pick([1, 2, 3, 4, 5]));
  const minimizes = start === 'dual' || (start === 'phase-one' && random() < 0.5);
  return { sense: minimizes ? 'minimize' : 'maximize', costs, rows };
}

/** Positive costs and right sides, and rows in lowest terms, no two of which are parallel. */
function isTidy({ costs, rows }: Exercise): boolean {
  const slope = (left: readonly number[]) => {
    const lead = Math.sign(left.find((entry) => entry !== 0) ?? 0);
    return toPrimitive(left.map((entry) => rational(lead * entry))).join();
  };
  const isReduced = (row: readonly number[]) => toPrimitive(row.map(rational)).join() === row.join();
  return (
    costs.every((cost) => cost > 0) &&
    rows.every(
      ({ left, right }) => right > 0 && left.some((entry) => entry > 0) && isReduced([...left, right]),
    ) &&
    new Set(rows.map(({ left }) => slope(left))).size === rows.length
  );
}

function programOf({ sense, costs, rows }: Exercise): Program {
  const constraints = rows.map(({ left, relation, right }) =>
    [-right, ...left].map((entry) => (relation === '<=' ? -entry : entry)),
  );
  const signs = costs.map((_, j) => [0, ...costs.map((_, k) => Number(j === k))]);
  return {
    representation: createRepresentation('H', [...constraints, ...signs], {
      linearity: range(rows.length).filter((row) => rows[row].relation === '='),
      objective: { sense, coefficients: [0, ...costs] },
    }),
    variables: costs.map((_, j) => `x${j + 1}`),
    typedRows: [],
  };
}

function isByHand({ form, stages, ending }: SimplexWalk): boolean {
  const { pivots, tableau } = stages[stages.length - 1];
  const numbers = stages.flatMap(({ tableau: { lines, objective } }) => [
    ...lines.flatMap(({ entries, value }) => [...entries, value]),
    ...objective.rates,
    objective.value,
  ]);
  const isOptimal = ending.status === 'optimal';
  return (
    pivots >= (isOptimal ? 2 : 1) &&
    numbers.every(({ num, den }) => abs(num) <= MAX_NUMERATOR && den <= MAX_DENOMINATOR) &&
    (!isOptimal || pointOf(form, tableau).every(({ den }) => den === 1n))
  );
}

function textOf(exercise: Exercise, seed: number): string {
  const { variables } = programOf(exercise);
  const form = (left: readonly number[]) => linearForm(left.map(rational), plainNotation(variables));
  return [
    `# Practice problem ${seed}`,
    `${exercise.sense} ${form(exercise.costs)}`,
    'subject to',
    ...exercise.rows.map(({ left, relation, right }) => `${form(left)} ${relation} ${right}`),
    `${variables.join(', ')} >= 0\n`,
  ].join('\n');
}

/** The text of a small program with the outcome asked for. The same options always give the same text. */
export function practiceProblem({ seed, variables, ...wanted }: PracticeOptions): string {
  if (!Number.isSafeInteger(seed)) throw new FacetryError('argument', 'The seed must be a whole number.');
  const random = seededRandom(seed);
  const ruledOut = { feasible: 'infeasible', dual: 'unbounded', 'phase-one': undefined }[wanted.start];
  const possible = OUTCOMES.filter((outcome) => outcome !== ruledOut);
  const outcome = wanted.outcome ?? possible[Math.floor(random() * possible.length)];
  const start = outcome === ruledOut ? 'phase-one' : wanted.start;
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const exercise = draw(random, variables, outcome, start);
    if (!isTidy(exercise)) continue;
    if (start !== 'feasible' && exercise.rows.every(({ relation }) => relation === '<=')) continue;
    const method = start === 'dual' ? 'dual' : 'two-phase';
    const walk = walkSimplex(programOf(exercise), { method, maxPivots: MAX_PIVOTS });
    if (outcomeOf(walk.ending) === outcome && isByHand(walk)) return textOf(exercise, seed);
  }
  throw new FacetryError('limit', `No such problem was found for the number ${seed}. Try another.`);
}
