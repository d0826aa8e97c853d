import { IndexedVector, Lines, NONE } from './compressed.ts';
import { Elimination, type FillCheck } from './elimination.ts';
import { Factors } from './factors.ts';
import type { ScaledForm } from './scaled-form.ts';

/** Where a variable is. One that is free and not basic is at zero. */
export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
export const AT_ZERO = 3;

/** The matrix [A -I] in doubles. */
export type FloatForm = Omit<ScaledForm, 'exponents'>;

/** Minimise cost.z subject to [A -I] z = 0 and lower <= z <= upper, in scaled doubles. */
export interface FloatProgram {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
}

/** What doubles make of a program. None of it is trusted. */
export type Proposal =
  | { readonly status: 'optimal' }
  /** This basic variable cannot move far enough in `direction` to reach its bounds. */
  | { readonly status: 'infeasible'; readonly variable: number; readonly direction: number }
  /** Nothing stops this nonbasic variable from moving in `direction`, which lowers the cost. */
  | { readonly status: 'unbounded'; readonly variable: number; readonly direction: number }
  | { readonly status: 'stalled' };

/** Factors take this many updates, and one more for every few lines, since fresh ones cost more then. */
const [MIN_UPDATES, LINES_PER_UPDATE] = [80, 40];

/** A row of the inverse with more entries than this for each structural variable is multiplied column by column. */
const DENSE_SHARE = 0.08;

/** A basis with its factors, values and reduced costs: what the primal and the dual simplex methods share. */
export class FloatBasis implements FloatProgram {
  readonly form: FloatForm;
  /** The working program, which the methods perturb. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  readonly states: Uint8Array;
  /** The basic variable in each slot. */
  readonly basics: Int32Array;
  /** The slot of each variable, or `NONE`. */
  readonly slots: Int32Array;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  /** For dual steepest edge, about the squared length of each slot's row of the inverse. */
  readonly rowWeights: Float64Array;
  /** By slot: the tableau's column for the latest entering variable. */
  readonly column: IndexedVector;
  /** By line: the inverse's row for the latest leaving slot. */
  readonly inverseRow: IndexedVector;
  /** By variable: the tableau's row for that slot. Its entries for basic variables mean nothing. */
  readonly row: IndexedVector;
  readonly scratch: IndexedVector;
  private readonly checkFill: FillCheck;
  private readonly origin: Float64Array | undefined;
  private current: Factors | undefined;

  /** @param origin if given, a variable that is `AT_ZERO` is at its value there, between whatever bounds it has */
  constructor(form: FloatForm, checkFill: FillCheck, origin?: Float64Array) {
    const { lines, variables, structurals } = form;
    this.form = form;
    this.checkFill = checkFill;
    this.origin = origin;
    this.lower = new Float64Array(variables);
    this.upper = new Float64Array(variables);
    this.cost = new Float64Array(variables);
    this.states = new Uint8Array(variables);
    this.basics = new Int32Array(lines);
    this.slots = new Int32Array(variables);
    this.values = new Float64Array(variables);
    this.reducedCosts = new Float64Array(variables);
    this.rowWeights = new Float64Array(lines);
    this.column = new IndexedVector(lines);
    this.inverseRow = new IndexedVector(lines);
    this.row = new IndexedVector(variables);
    this.scratch = new IndexedVector(lines);
    this.adopt(new Uint8Array(variables).fill(AT_LOWER, 0, structurals));
  }

  get factors(): Factors {
    return this.current ?? this.factorize();
  }

  /** @param states with one basic variable for each line */
  adopt(states: Uint8Array): void {
    this.states.set(states);
    this.slots.fill(NONE);
    for (let variable = 0, slot = 0; variable < states.length; variable++) {
      if (states[variable] !== BASIC) continue;
      this.basics[slot] = variable;
      this.slots[variable] = slot++;
    }
    this.rowWeights.fill(1);
    this.current = undefined;
  }

  /** With fresh factors: a function that comes back to this basis, its values and its costs, as often as needed. */
  checkpoint(): () => void {
    const { factors } = this;
    const arrays = [
      this.states,
      this.basics,
      this.slots,
      this.values,
      this.cost,
      this.reducedCosts,
      this.rowWeights,
    ];
    const copies = arrays.map((array) => array.slice());
    return () => {
      arrays.forEach((array, k) => array.set(copies[k]));
      factors.rollBack();
      this.current = factors;
    };
  }

  /** Starts afresh on the factors and on all that follows from them. */
  refresh(): void {
    this.factorize();
    this.computeValues();
    this.computeReducedCosts();
  }

  /** Columns that depend on the others give way to logical ones. */
  private factorize(): Factors {
    const { lines, structurals, byColumn } = this.form;
    const { start, index, value } = byColumn;
    for (;;) {
      const matrix = new Lines(lines, 3 * lines);
      for (let slot = 0; slot < lines; slot++) {
        const variable = this.basics[slot];
        for (let at = start[variable]; at < start[variable + 1]; at++) matrix.push(index[at], value[at]);
        matrix.endLine();
      }
      const elimination = new Elimination(matrix, lines, 0, this.checkFill);
      if (elimination.rank === lines)
        return (this.current = new Factors(elimination, MIN_UPDATES + Math.floor(lines / LINES_PER_UPDATE)));
      const { rows, columns } = elimination.deficiency();
      const states = this.states.slice();
      for (const slot of columns) states[this.basics[slot]] = AT_LOWER;
      for (const line of rows) states[structurals + line] = BASIC;
      this.adopt(states);
    }
  }

  /** Puts each nonbasic variable on a bound that it has, and solves for the basic ones. */
  computeValues(): void {
    const { factors, states, lower, upper, values, basics, scratch } = this;
    scratch.clear();
    for (let variable = 0; variable < states.length; variable++) {
      const state = states[variable];
      let value = 0;
      if (state === AT_ZERO && this.origin) value = this.origin[variable];
      else if (state !== BASIC) {
        const hasLower = lower[variable] > -Infinity;
        const isUpper = upper[variable] < Infinity && (state === AT_UPPER || !hasLower);
        states[variable] = isUpper ? AT_UPPER : hasLower ? AT_LOWER : AT_ZERO;
        value = isUpper ? upper[variable] : hasLower ? lower[variable] : 0;
      }
      if (value !== 0) scratch.addLine(this.form.byColumn, variable, -value);
      values[variable] = value;
    }
    factors.solve(scratch);
    for (let k = 0; k < scratch.count; k++)
      values[basics[scratch.index[k]]] = scratch.value[scratch.index[k]];
  }

  computeReducedCosts(): void {
    const { factors, cost, reducedCosts, basics, scratch } = this;
    const { start, index, value } = this.form.byRow;
    scratch.clear();
    for (let slot = 0; slot < basics.length; slot++)
      if (cost[basics[slot]] !== 0) scratch.set(slot, cost[basics[slot]]);
    factors.solveTransposed(scratch);
    reducedCosts.set(cost);
    for (let k = 0; k < scratch.count; k++) {
      const line = scratch.index[k];
      const price = scratch.value[line];
      for (let at = start[line]; at < start[line + 1]; at++) reducedCosts[index[at]] -= price * value[at];
    }
    for (let slot = 0; slot < basics.length; slot++) reducedCosts[basics[slot]] = 0;
  }

  /** The basic variables fall by `column` for each unit that this one grows. */
  computeColumn(variable: number): void {
    this.column.clear();
    this.column.addLine(this.form.byColumn, variable, 1);
    this.factors.solve(this.column, true);
  }

  /** The variable in this slot falls by `row` for each unit that the nonbasic ones grow. */
  computeRow(slot: number): void {
    const { inverseRow, row } = this;
    inverseRow.clear();
    inverseRow.set(slot, 1);
    this.factors.solveTransposed(inverseRow, true);
    row.clear();
    if (inverseRow.count > DENSE_SHARE * this.form.structurals) return this.priceByColumns();
    for (let k = 0; k < inverseRow.count; k++)
      row.addLine(this.form.byRow, inverseRow.index[k], inverseRow.value[inverseRow.index[k]]);
  }

  private priceByColumns(): void {
    const { inverseRow, row, states } = this;
    const { structurals } = this.form;
    const { start, index, value } = this.form.byColumn;
    const prices = inverseRow.value;
    for (let variable = 0; variable < structurals; variable++) {
      if (states[variable] === BASIC) continue;
      let sum = 0;
      for (let at = start[variable], end = start[variable + 1]; at < end; at++)
        sum += prices[index[at]] * value[at];
      if (sum !== 0) row.push(variable, sum);
    }
    for (let k = 0; k < inverseRow.count; k++)
      row.push(structurals + inverseRow.index[k], -prices[inverseRow.index[k]]);
  }

  /** Whether the column and the row have the same entry where they cross. If not, the factors have decayed. */
  isConsistent(slot: number, entering: number): boolean {
    const pivot = this.column.value[slot];
    return pivot !== 0 && Math.abs(pivot - this.row.value[entering]) <= 1e-7 * Math.abs(pivot);
  }

  /** How far a variable is outside its bounds. */
  violation(variable: number): number {
    const value = this.values[variable];
    return Math.max(this.lower[variable] - value, value - this.upper[variable], 0);
  }

  /** How fast the cost falls if a variable leaves its bound. */
  gain(variable: number): number {
    const state = this.states[variable];
    const rate = this.reducedCosts[variable];
    if (state === BASIC || this.lower[variable] === this.upper[variable]) return 0;
    return state === AT_LOWER ? -rate : state === AT_UPPER ? rate : Math.abs(rate);
  }

  /** Changes the cost of a nonbasic variable so that its reduced cost is the given one. */
  shiftCost(variable: number, reducedCost: number): void {
    this.cost[variable] += reducedCost - this.reducedCosts[variable];
    this.reducedCosts[variable] = reducedCost;
  }

  /** Takes a multiple of a solved column from the basic variables. */
  moveBasics({ index, value, count }: IndexedVector, step: number): void {
    const { values, basics } = this;
    for (let k = 0; k < count; k++) values[basics[index[k]]] -= step * value[index[k]];
  }

  /** The pivot, once `column` and `row` are those of the entering variable and the slot. */
  exchange(slot: number, entering: number, leavesAtUpper: boolean): void {
    const { values, states, slots, reducedCosts, row } = this;
    const leaving = this.basics[slot];
    const pivot = this.column.value[slot];
    const bound = leavesAtUpper ? this.upper[leaving] : this.lower[leaving];
    const step = (values[leaving] - bound) / pivot;
    this.moveBasics(this.column, step);
    values[entering] += step;
    values[leaving] = bound;
    const price = reducedCosts[entering] / pivot;
    if (price !== 0) {
      const { index, value, count } = row;
      for (let k = 0; k < count; k++)
        if (states[index[k]] !== BASIC) reducedCosts[index[k]] -= price * value[index[k]];
    }
    reducedCosts[entering] = 0;
    reducedCosts[leaving] = -price;
    states[entering] = BASIC;
    states[leaving] = leavesAtUpper ? AT_UPPER : AT_LOWER;
    slots[entering] = slot;
    slots[leaving] = NONE;
    this.basics[slot] = entering;
    this.factors.update(slot, pivot);
  }
}
