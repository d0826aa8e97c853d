import { sign, type Sign } from '../../numbers/integers.ts';
import { fraction, MINUS_ONE, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import { toRowSet, type RowSet } from '../../numbers/row-sets.ts';
import type { Combination } from '../solver.ts';
import type { Bound, Bounds } from './bounds.ts';
import { inLowestTerms, over, subtractMultiple, times, type Quotient, type Quotients } from './quotients.ts';
import type { StandardForm } from './standard-form.ts';

/** `rate * (z - bound)`, which the bound's row keeps from being negative. */
interface Term {
  readonly rate: Quotient;
  readonly bound: Bound;
}

/**
 * A linear function written as  `least + sum(y * row)`,  with y >= 0 except on equations, so that it is at least
 * `least` wherever the rows hold. For the zero function, a positive `least` shows that they hold nowhere.
 * A row that has been relaxed counts as it now stands.
 */
export class DualProof {
  private readonly form: StandardForm;
  readonly terms: readonly Term[];
  private readonly sum: Quotient;

  private constructor(form: StandardForm, terms: readonly Term[], constant: Quotient) {
    this.form = form;
    this.terms = terms;
    this.sum = terms.reduce(
      (sum, { rate, bound }) =>
        bound.value.num === 0n ? sum : subtractMultiple(sum, -1n, times(rate, bound.value)),
      constant,
    );
  }

  /** For `constant + rates.z`. Nothing if some variable lacks the bound that the sign of its rate calls for. */
  static of(form: StandardForm, bounds: Bounds, rates: Quotients, constant: Quotient): DualProof | undefined {
    const terms: Term[] = [];
    for (const [variable, rate] of rates) {
      const bound = rate.num > 0n ? bounds.lower[variable] : bounds.upper[variable];
      if (!bound) return undefined;
      terms.push({ rate, bound });
    }
    return new DualProof(form, terms, constant);
  }

  /** The contradiction between a lower bound and a lesser upper bound of one variable. */
  static ofCrossing(form: StandardForm, lower: Bound, upper: Bound): DualProof {
    const terms = [
      { rate: ONE, bound: lower },
      { rate: MINUS_ONE, bound: upper },
    ];
    return new DualProof(form, terms, ZERO);
  }

  /** The rows whose multiplier is not zero. */
  get rows(): RowSet {
    return toRowSet(this.terms.map(({ bound }) => bound.row));
  }

  /** The sign of `least`, without the cost of reducing it. */
  get sign(): Sign {
    return sign(this.sum.num);
  }

  /** The sign that `least` would have if the row were not relaxed by `amount`. */
  signWithout(row: number, amount: Rational): Sign {
    const rate = this.terms.find(({ bound }) => bound.row === row)?.rate ?? ZERO;
    const multiplier = over(rate, this.form.images[row].coefficient);
    return sign(subtractMultiple(this.sum, -1n, times(multiplier, amount)).num);
  }

  least(): Rational {
    return fraction(this.sum.num, this.sum.den);
  }

  multipliers(): Combination {
    return this.dividedBy(ONE);
  }

  /** Of a contradiction: the multipliers with sum(y * row) = (-1, 0, .., 0). */
  refutation(): Combination {
    return this.dividedBy(this.least());
  }

  private dividedBy(divisor: Rational): Combination {
    const { images } = this.form;
    const multiplierOf = ({ rate, bound }: Term) => over(rate, times(images[bound.row].coefficient, divisor));
    return inLowestTerms(new Map(this.terms.map((term) => [term.bound.row, multiplierOf(term)])));
  }
}
