import type { Relation, Term, TypedRow } from '../../../model/model.ts';
import type { Objective } from '../../../model/representation.ts';
import { bitLength } from '../../../numbers/integers.ts';
import {
  add,
  compare,
  magnitude,
  MINUS_ONE,
  multiply,
  negate,
  ONE,
  ZERO,
  type Rational,
} from '../../../numbers/rational.ts';
import type { Fix, Range } from '../../diagnostics.ts';
import type { Reader } from '../reader.ts';
import type { Piece } from '../source.ts';
import { quote } from '../wording.ts';

export const OPPOSITE: Record<Relation, Relation> = { '<=': '>=', '>=': '<=', '=': '=' };

/** One side of a comparison: a sum of terms, or an infinity of either sign. */
export interface TermSum extends Range {
  readonly terms: readonly Term[];
  readonly infinite?: 1 | -1;
}

/** `sum of the terms  relation  0`. */
export interface Constraint extends Pick<TypedRow, 'name' | 'sides' | 'terms'> {
  readonly relation: Relation;
  readonly range: Range;
}

export interface Bound extends Pick<TypedRow, 'sides'> {
  /** Undefined where the text says that there is no bound. */
  readonly value: Rational | undefined;
  /** The constants that add up to the value. */
  readonly terms: readonly Term[];
  readonly range: Range;
}

export interface Variable {
  name: string;
  /** From 1. */
  readonly column: number;
  readonly firstUse: Range;
  /** Missing until the text gives one. */
  lower?: Bound;
  upper?: Bound;
  /** Where it is said to be one. */
  integer?: Range;
  binary?: boolean;
}

export interface Goal {
  readonly sense: Objective['sense'];
  readonly terms: readonly Term[];
  readonly name?: string;
  readonly range: Range;
}

export function scaled(terms: readonly Term[], factor: Rational): Term[] {
  return terms.map(({ start, end, column, value, scale }) => ({
    start,
    end,
    column,
    value,
    scale: scale === ONE ? factor : multiply(scale, factor),
  }));
}

/** A bound that a keyword gives, so that no number is typed. */
export function impliedBound(value: Rational | undefined, { start, end }: Range): Bound {
  return { value, terms: [], range: { start, end } };
}

export function hasVariables({ terms }: TermSum): boolean {
  return terms.some(({ column }) => column > 0);
}

const DIGITS_PER_BIT = Math.log10(2);

/** A linear program as solvers hold it: sparse constraints, and variables with bounds. All their formats fill one. */
export class Program {
  readonly reader: Reader;
  /** In order of first appearance. */
  readonly variables: Variable[] = [];
  /** One list for each constraint of the text: a range has two rows, and a row that limits nothing has none. */
  readonly constraints: Constraint[][] = [];
  goal: Goal | undefined;
  private readonly byName = new Map<string, Variable>();
  private readonly infinityExponent: number;
  private readonly infinity: Rational;
  private readonly said = new Set<string>();

  /** A limit of 10 to the power `infinityExponent`, or more, stands for none. */
  constructor(reader: Reader, infinityExponent: number) {
    this.reader = reader;
    this.infinityExponent = infinityExponent;
    this.infinity = { num: 10n ** BigInt(infinityExponent), den: 1n };
  }

  find(name: string): Variable | undefined {
    return this.byName.get(name);
  }

  /** The variable of this name, which is new if the name is. */
  variable({ text, start, end }: Piece, key = text): Variable {
    let variable = this.byName.get(key);
    if (!variable) {
      variable = { name: text, column: this.variables.length + 1, firstUse: { start, end } };
      this.reader.checkLimit('columns', variable.column + 1, variable.firstUse);
      this.variables.push(variable);
      this.byName.set(key, variable);
    }
    return variable;
  }

  /** A rule of the format is explained where it first applies. */
  noteOnce(range: Range, message: string, ...fixes: Fix[]): void {
    if (!this.said.has(message)) this.reader.report('note', 'assumed', range, message, ...fixes);
    this.said.add(message);
  }

  /** `what` is a plural, such as "Quadratic terms". */
  refuse(range: Range, what: string): never {
    const message = `${what} describe no polyhedron. Only linear constraints, bounds and integer variables are read.`;
    return this.reader.fail('unsupported', range, message);
  }

  refuseObjectives(range: Range): never {
    const message = 'A model with multiple objectives is not read. Keep one, or write their weighted sum.';
    return this.reader.fail('unsupported', range, message);
  }

  /** `total` and the value of the term. Long sums count towards the limit on digits. */
  plus(total: Rational, term: Term): Rational {
    const { value, scale } = term;
    const addend = scale === ONE ? value : scale === MINUS_ONE ? negate(value) : multiply(value, scale);
    if (total === ZERO) return addend;
    this.reader.spendDigits((bitLength(total.num) + bitLength(total.den)) * DIGITS_PER_BIT, term);
    return add(total, addend);
  }

  sum(terms: readonly Term[]): Rational {
    return terms.reduce((total, term) => this.plus(total, term), ZERO);
  }

  /** The side as a limit: infinite, if it is one number that is large enough. */
  asLimit(side: TermSum): TermSum {
    const [term] = side.terms;
    if (side.terms.length !== 1 || term.column > 0) return side;
    if (compare(magnitude(term.value), this.infinity) < 0) return side;
    const message = `A limit of 1e${this.infinityExponent} or more in size is read as infinite, as solvers read it.`;
    this.noteOnce(side, message);
    return { start: side.start, end: side.end, terms: [], infinite: this.sum([term]).num > 0n ? 1 : -1 };
  }

  /** The row `left relation right`, or no row if the right side is infinite. */
  rowsOf(left: TermSum, relation: Relation, right: TermSum, range: Range, name?: string): Constraint[] {
    if (left.infinite) this.reader.fail('number', left, 'Infinity can only be the limit of a row.');
    if (this.isOpen(relation, right)) {
      this.noteOnce(right, 'An infinite limit restricts nothing, so it gives no row.');
      return [];
    }
    const terms = [...left.terms, ...scaled(right.terms, MINUS_ONE)];
    const sides = left.end > left.start && right.end > right.start ? sidesOf(left, right) : undefined;
    return [{ terms, relation, range, ...(name !== undefined && { name }), ...(sides && { sides }) }];
  }

  /** The bound in `variable relation limit`, where `place` is the variable's side. */
  boundOf(relation: Relation, limit: TermSum, range: Range, place?: Range): Bound {
    if (this.isOpen(relation, limit)) return impliedBound(undefined, range);
    const { terms } = limit;
    return { value: this.sum(terms), terms, range, ...(place && { sides: sidesOf(place, limit) }) };
  }

  /** Of two bounds on the same side, the later holds. */
  setBound(variable: Variable, relation: Relation, bound: Bound): void {
    for (const side of boundSides(relation)) {
      const earlier = variable[side]?.value;
      if (earlier && (!bound.value || compare(earlier, bound.value) !== 0)) {
        const message = `This replaces the earlier ${side} bound of ${quote(variable.name)}.`;
        this.reader.report('warning', 'ignored', bound.range, message);
      }
      variable[side] = bound;
    }
  }

  setFree(variable: Variable, range: Range): void {
    this.setBound(variable, '=', impliedBound(undefined, range));
  }

  /** Replaces any bounds by 0 and 1. */
  setBinary(variable: Variable, range: Range): void {
    variable.integer = range;
    variable.binary = true;
    this.setBound(variable, '>=', impliedBound(ZERO, range));
    this.setBound(variable, '<=', impliedBound(ONE, range));
  }

  private isOpen(relation: Relation, limit: TermSum): boolean {
    if (!limit.infinite) return false;
    if (relation !== (limit.infinite > 0 ? '<=' : '>=')) {
      const message =
        'No number meets this infinite limit. Check its sign and the relation, or make it finite.';
      this.reader.fail('number', limit, message);
    }
    return true;
  }
}

export function boundSides(relation: Relation): readonly ('lower' | 'upper')[] {
  return relation === '=' ? ['lower', 'upper'] : relation === '>=' ? ['lower'] : ['upper'];
}

function sidesOf(left: Range, right: Range): [Range, Range] {
  return [
    { start: left.start, end: left.end },
    { start: right.start, end: right.end },
  ];
}
