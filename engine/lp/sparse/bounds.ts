import { add, compare, divide, negate, ZERO, type Rational } from '../../numbers/rational.ts';
import type { RowSet } from '../../numbers/row-sets.ts';
import { AT_UPPER, BASIC } from './float-basis.ts';
import { compareQuotients, type Quotient, type Quotients } from './quotients.ts';
import { scaledNumber } from './scaled-form.ts';
import type { StandardForm } from './standard-form.ts';

export interface Bound {
  readonly value: Rational;
  /** The row that sets it. */
  readonly row: number;
}

/** What a row says for now: `row + shift >= 0`, `row + shift = 0`, or nothing. */
export interface RowSetting {
  readonly kind: 'inequality' | 'equation' | 'dropped';
  readonly shift: Rational;
}

const INEQUALITY: RowSetting = { kind: 'inequality', shift: ZERO };
const EQUATION: RowSetting = { kind: 'equation', shift: ZERO };

/** The tightest bounds that the rows put on each variable of a standard form, exactly and in scaled doubles. */
export class Bounds {
  readonly lower: (Bound | undefined)[];
  readonly upper: (Bound | undefined)[];
  readonly scaled: { readonly lower: Float64Array; readonly upper: Float64Array };
  /** The variables whose lower bound is above their upper. */
  readonly crossed = new Set<number>();
  readonly stated: readonly RowSetting[];
  readonly settings: RowSetting[];
  /** The rows that bound each variable, ascending. */
  readonly rowsOn: readonly (readonly number[])[];
  private readonly form: StandardForm;
  private readonly exponents: Int32Array;

  constructor(form: StandardForm, exponents: Int32Array, linearity: RowSet) {
    const { variables, images } = form;
    this.form = form;
    this.exponents = exponents;
    this.lower = new Array<Bound | undefined>(variables).fill(undefined);
    this.upper = this.lower.slice();
    this.scaled = { lower: new Float64Array(variables), upper: new Float64Array(variables) };
    this.settings = new Array<RowSetting>(images.length).fill(INEQUALITY);
    for (const row of linearity) this.settings[row] = EQUATION;
    this.stated = this.settings.slice();
    const rowsOn = this.lower.map((): number[] => []);
    images.forEach(({ variable }, row) => rowsOn[variable].push(row));
    this.rowsOn = rowsOn;
    for (let variable = 0; variable < variables; variable++) this.update(variable);
  }

  set(row: number, setting: RowSetting): void {
    this.settings[row] = setting;
    this.update(this.form.images[row].variable);
  }

  /** The bound on which a nonbasic variable rests. A free one has none, and is at zero. */
  resting(variable: number, state: number): Bound | undefined {
    const [lower, upper] = [this.lower[variable], this.upper[variable]];
    return state === AT_UPPER ? (upper ?? lower) : (lower ?? upper);
  }

  nonbasicValues(states: Uint8Array): Quotients {
    const values: Quotients = new Map();
    for (let variable = 0; variable < states.length; variable++) {
      const bound = states[variable] === BASIC ? undefined : this.resting(variable, states[variable]);
      if (bound && bound.value.num !== 0n) values.set(variable, bound.value);
    }
    return values;
  }

  /** 1 if the variable must rise to reach its bounds, -1 if it must fall, and 0 if it is within them. */
  shortfall(variable: number, value: Quotient = ZERO): number {
    const [lower, upper] = [this.lower[variable], this.upper[variable]];
    if (lower && compareQuotients(value, lower.value) < 0) return 1;
    return upper && compareQuotients(value, upper.value) > 0 ? -1 : 0;
  }

  /** Whether a nonbasic variable has room to move in a direction. */
  canMove(variable: number, state: number, direction: number): boolean {
    const ahead = direction > 0 ? this.upper[variable] : this.lower[variable];
    const resting = this.resting(variable, state);
    return !ahead || !resting || (ahead !== resting && compare(ahead.value, resting.value) !== 0);
  }

  /** Of rows that tie, an equation sets the bound, or else the first. */
  private update(variable: number): void {
    let lower: Bound | undefined;
    let upper: Bound | undefined;
    for (const row of this.rowsOn[variable]) {
      const { kind, shift } = this.settings[row];
      if (kind === 'dropped') continue;
      const { coefficient, constant } = this.form.images[row];
      const offset = shift === ZERO ? constant : add(constant, shift);
      const bound = { row, value: offset.num === 0n ? ZERO : divide(negate(offset), coefficient) };
      if ((kind === 'equation' || coefficient.num > 0n) && this.isTighter(bound, lower, 1)) lower = bound;
      if ((kind === 'equation' || coefficient.num < 0n) && this.isTighter(bound, upper, -1)) upper = bound;
    }
    this.lower[variable] = lower;
    this.upper[variable] = upper;
    this.scaled.lower[variable] = lower ? scaledNumber(lower.value, -this.exponents[variable]) : -Infinity;
    this.scaled.upper[variable] = upper ? scaledNumber(upper.value, -this.exponents[variable]) : Infinity;
    if (lower && upper && lower !== upper && compare(lower.value, upper.value) > 0)
      this.crossed.add(variable);
    else this.crossed.delete(variable);
  }

  private isTighter(bound: Bound, other: Bound | undefined, side: number): boolean {
    if (!other) return true;
    const isEquation = ({ row }: Bound) => this.settings[row].kind === 'equation';
    const order = side * compare(bound.value, other.value);
    return order > 0 || (order === 0 && isEquation(bound) && !isEquation(other));
  }
}
