// The simplex methods as they are taught: from the slack basis, one whole tableau at a time.
import { ONE, ZERO } from '../../numbers/rational.ts';
import { checkClaim, pivotJudge, type Choice } from './choices.ts';
import { conclude, type Conclusion } from './ending.ts';
import { pivotOn, priceOut, type FullTableau, type Pivot } from './full-tableau.ts';
import {
  improvingColumns,
  isArtificial,
  negativeLines,
  nextMove,
  type PivotRule,
  type Position,
  type Verdict,
} from './rules.ts';
import { standardForm, type Program, type StandardForm } from './standard-form.ts';

/** `dual-primal` finds a feasible basis by the dual method, under costs that suit it, and goes on by the primal. */
export const SIMPLEX_METHODS = ['two-phase', 'big-m', 'dual', 'dual-primal', 'criss-cross'] as const;
export type SimplexMethod = (typeof SIMPLEX_METHODS)[number];

export type Ending =
  | Conclusion
  /** The last `period` pivots led back to this tableau, so the rule would repeat them for ever. */
  | { readonly status: 'cycling'; readonly period: number }
  /** The student is to choose. `period` says that the last so many pivots led back to this tableau. */
  | { readonly status: 'open'; readonly period?: number }
  /** The dual method cannot start, since this column improves the objective. */
  | { readonly status: 'not-dual-feasible'; readonly column: number }
  | { readonly status: 'limit' };

/** What is done with a tableau. */
export type Move =
  /** The basic variables are eliminated from the objective. */
  | { readonly kind: 'price-out' }
  | { readonly kind: 'pivot'; readonly pivot: Pivot }
  /** An artificial variable that is basic at 0 leaves. */
  | { readonly kind: 'drive-out'; readonly pivot: Pivot }
  /** It cannot, as its line is 0 in every real column: that equation is redundant. */
  | { readonly kind: 'drop-line'; readonly line: number }
  /** Phase one is over. Its objective and the artificial columns go. */
  | { readonly kind: 'feasible' }
  /** Criss-cross has an improving ray but no feasible point yet, and sets the objective aside. */
  | { readonly kind: 'ray'; readonly column: number }
  | { readonly kind: 'end'; readonly ending: Ending };

export interface Stage extends Position {
  readonly move: Move;
  /** Absent if the walk has only one. */
  readonly phase?: 1 | 2;
  /** How many pivots came before. */
  readonly pivots: number;
  /** Where the move is the student's: its place among the choices. */
  readonly turn?: number;
}

export interface SimplexWalk {
  readonly form: StandardForm;
  /** The last, and no other, has the move `end`. */
  readonly stages: readonly Stage[];
  readonly ending: Ending;
}

export interface WalkOptions {
  readonly method?: SimplexMethod;
  /** A rule, or a student's choices, which are followed as far as they are right. Criss-cross has its own rule. */
  readonly guide?: PivotRule | readonly Choice[];
  readonly maxPivots?: number;
  readonly onPivot?: (pivots: number) => void;
}

/** Holds the current position, and writes down each move from it. */
class Walker {
  readonly stages: Stage[] = [];
  readonly form: StandardForm;
  position: Position;
  phase?: 1 | 2;
  readonly #options: WalkOptions;
  #pivots = 0;
  #turns = 0;
  /** The turn of the move that is about to be written down. */
  #turn?: number;

  constructor(form: StandardForm, options: WalkOptions) {
    this.form = form;
    this.#options = options;
    this.position = { tableau: form.tableau, side: 'primal', goal: 'objective' };
  }

  get tableau(): FullTableau {
    return this.position.tableau;
  }

  set(change: Partial<Position>): void {
    this.position = { ...this.position, ...change };
  }

  record(move: Move, tableau = this.tableau): void {
    this.stages.push({ ...this.position, move, phase: this.phase, pivots: this.#pivots, turn: this.#turn });
    this.#turn = undefined;
    this.set({ tableau });
  }

  pivot(kind: 'pivot' | 'drive-out', pivot: Pivot): void {
    this.record({ kind, pivot }, pivotOn(this.tableau, pivot));
    this.#pivots++;
    this.#options.onPivot?.(this.#pivots);
  }

  /** Pivots until there is a verdict or a reason to stop. Gives nothing once the goal `isReached`. */
  run(isReached?: () => boolean): Ending | undefined {
    const { guide = 'dantzig', maxPivots = Infinity } = this.#options;
    const met = new Map<string, number>();
    while (!isReached?.()) {
      const basis = this.tableau.lines.map(({ basic }) => basic).join();
      const earlier = met.get(basis);
      const period = earlier === undefined ? undefined : this.#pivots - earlier;
      met.set(basis, this.#pivots);
      const isByRule = typeof guide === 'string' || this.position.side === 'criss-cross';
      if (isByRule && period) return { status: 'cycling', period };
      const move = isByRule
        ? nextMove(this.position, guide === 'bland' ? guide : 'dantzig')
        : this.#ask(guide);
      if (!move) return { status: 'open', period };
      if ('status' in move) return conclude(this.form, this.position, move);
      if (isByRule && this.#pivots >= maxPivots) return { status: 'limit' };
      this.pivot('pivot', move);
    }
    return undefined;
  }

  /** `run`, with no goal short of the end. */
  finish(): Ending {
    return this.run() ?? { status: 'limit' };
  }

  #ask(choices: readonly Choice[]): Pivot | Verdict | undefined {
    this.#turn = this.#turns++;
    const choice = choices.at(this.#turn);
    if (choice === undefined) return undefined;
    if (typeof choice === 'string') return checkClaim(this.position, choice);
    return pivotJudge(this.position)(choice) ? undefined : choice;
  }
}

function priceOutIfNeeded(walker: Walker): void {
  const { objective, auxiliary } = walker.tableau;
  const priced = priceOut(walker.tableau);
  if (priced.objective !== objective || priced.auxiliary !== auxiliary)
    walker.record({ kind: 'price-out' }, priced);
}

/** From the feasible basis of phase one, with the real columns and the objective as it was typed. */
function phaseTwo(walker: Walker, width: number): Ending {
  const { sense, objective } = walker.form.tableau;
  const lines = walker.tableau.lines.map((line) => ({ ...line, entries: line.entries.slice(0, width) }));
  const costs = { ...objective, rates: objective.rates.slice(0, width) };
  walker.record({ kind: 'feasible' }, { sense, lines, objective: costs });
  walker.phase = 2;
  walker.set({ side: 'primal', goal: 'objective' });
  priceOutIfNeeded(walker);
  return walker.finish();
}

function twoPhase(walker: Walker): Ending {
  if (!walker.tableau.auxiliary) return walker.finish();
  walker.phase = 1;
  walker.set({ goal: 'auxiliary' });
  priceOutIfNeeded(walker);
  const ending = walker.run(() => !isArtificial(walker.position));
  if (ending) return ending;

  const width = walker.form.columns.findIndex(({ kind }) => kind === 'artificial');
  for (;;) {
    const { lines } = walker.tableau;
    const line = lines.findIndex(({ basic }) => basic >= width);
    if (line < 0) return phaseTwo(walker, width);
    // The right side is 0, so a pivot of either sign keeps the basis feasible.
    const column = lines[line].entries.findIndex(({ num }) => num !== 0n);
    if (column < width) walker.pivot('drive-out', { line, column });
    else walker.record({ kind: 'drop-line', line }, { ...walker.tableau, lines: lines.toSpliced(line, 1) });
  }
}

function bigM(walker: Walker): Ending {
  if (walker.tableau.auxiliary) walker.set({ goal: 'big-m' });
  priceOutIfNeeded(walker);
  return walker.finish();
}

function dual(walker: Walker): Ending {
  walker.set({ side: 'dual' });
  const column = improvingColumns(walker.position).at(0);
  return column === undefined ? walker.finish() : { status: 'not-dual-feasible', column };
}

/** Any basis is dual feasible for minimizing the sum of its nonbasic variables. */
function dualThenPrimal(walker: Walker): Ending {
  const { tableau, form } = walker;
  if (negativeLines(tableau).length === 0) return walker.finish();
  const rates = form.columns.map((_, j) => (tableau.lines.some(({ basic }) => basic === j) ? ZERO : ONE));
  walker.phase = 1;
  walker.set({ side: 'dual', goal: 'auxiliary', tableau: { ...tableau, auxiliary: { rates, value: ZERO } } });
  return walker.run(() => negativeLines(walker.tableau).length === 0) ?? phaseTwo(walker, rates.length);
}

function crissCross(walker: Walker): Ending {
  const isFeasible = () => negativeLines(walker.tableau).length === 0;
  walker.set({ side: 'criss-cross' });
  const ending = walker.finish();
  if (ending.status !== 'unbounded' || ending.column === undefined || isFeasible()) return ending;
  walker.record({ kind: 'ray', column: ending.column });
  walker.set({ goal: 'none' });
  return walker.run(isFeasible) ?? { status: 'unbounded', direction: ending.direction };
}

const METHODS = {
  'two-phase': { start: 'artificial', follow: twoPhase },
  'big-m': { start: 'artificial', follow: bigM },
  dual: { start: 'slack', follow: dual },
  'dual-primal': { start: 'slack', follow: dualThenPrimal },
  'criss-cross': { start: 'slack', follow: crissCross },
} as const;

/** Every tableau of a method on the program's own objective. Integrality is ignored. */
export function walkSimplex(program: Program, options: WalkOptions = {}): SimplexWalk {
  const { start, follow } = METHODS[options.method ?? 'two-phase'];
  const walker = new Walker(standardForm(program, start), options);
  const ending = follow(walker);
  walker.record({ kind: 'end', ending });
  return { form: walker.form, stages: walker.stages, ending };
}
