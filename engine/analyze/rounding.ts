import type { Conversion, ConvertOptions, Shape } from '../convert/conversion.ts';
import { convert } from '../convert/convert.ts';
import { inputRoles, outputIncidence } from '../convert/incidence.ts';
import { FacetryError } from '../errors.ts';
import type { InputFormat, ParsedDocument } from '../formats/document.ts';
import type { Kind, Representation } from '../model/representation.ts';
import { floatingPoint } from '../numbers/arithmetic.ts';
import { toRowSet, type RowSet } from '../numbers/row-sets.ts';

/** The sizes to compare for each kind of input, the most telling first. */
const MEASURES = {
  V: ['dimension', 'lines', 'facets', 'points', 'rays'],
  H: ['dimension', 'lines', 'points', 'rays', 'facets'],
} as const satisfies Record<Kind, readonly (keyof Shape)[]>;

/** A size of the polyhedron that changes when the last digits of its numbers are not trusted. */
export interface RoundingSensitivity {
  readonly tolerance: number;
  readonly measure: (typeof MEASURES)[Kind][number];
  readonly exact: number;
  readonly withinTolerance: number;
  /** The input rows that nearly meet, or nearly lie in one plane. */
  readonly rows: RowSet;
}

type Digits = Pick<ParsedDocument, 'format' | 'decimalPlaces' | 'significantDigits'>;

/** The decimals of a solver's model are its data, not rounded coordinates. */
const SOLVER_MODELS: readonly InputFormat[] = ['lp', 'lp-solve', 'mps'];

/** With fewer digits a number is more likely meant than rounded; with more, doubles have no room left to compare. */
const MIN_DIGITS = 3;
const MAX_DIGITS = 13;

/** Ten units of the last decimal place; and before that, if the numbers are large, the same relative to them. */
function tolerancesFor({ format, decimalPlaces, significantDigits }: Digits): number[] {
  if (SOLVER_MODELS.includes(format) || Math.min(decimalPlaces, significantDigits) < MIN_DIGITS) return [];
  const digits = [Math.max(significantDigits, decimalPlaces), decimalPlaces].map((n) =>
    Math.min(n, MAX_DIGITS),
  );
  return [...new Set(digits)].map((n) => Number(`1e${1 - n}`));
}

/** The rows that the tolerance makes linear or not; failing that, those that meet in only one of the two results. */
function suspects(exact: Conversion, rough: Conversion): RowSet {
  const [exactLinear, roughLinear] = [exact, rough].map((one) => new Set(inputRoles(one).linear));
  const turned = [...exactLinear, ...roughLinear].filter(
    (row) => exactLinear.has(row) !== roughLinear.has(row),
  );
  if (turned.length > 0) return toRowSet(turned);
  const onlyIn = (one: Conversion, other: Conversion) => {
    const known = new Set(outputIncidence(other).sets.map(String));
    return toRowSet(
      outputIncidence(one)
        .sets.filter((set) => !known.has(String(set)))
        .flat(),
    );
  };
  const merged = onlyIn(rough, exact);
  return merged.length > 0 ? merged : onlyIn(exact, rough);
}

function convertWithin(
  input: Representation,
  tolerance: number,
  options: ConvertOptions,
): Conversion | undefined {
  try {
    const conversion = convert(input, { ...options, arithmetic: floatingPoint(tolerance) });
    // The shape is worked out on first use, and may be the first to fail.
    return conversion.shape && conversion;
  } catch (error) {
    // A tolerance at which the arithmetic contradicts itself is no alternative to offer.
    if (error instanceof FacetryError && error.code === 'numerical') return undefined;
    throw error;
  }
}

/** Whether an exact conversion hangs on digits that were probably rounded. It takes up to two more conversions. */
export function findRoundingSensitivity(
  exact: Conversion,
  digits: Digits,
  options: ConvertOptions = {},
): RoundingSensitivity | undefined {
  if (exact.arithmetic.kind === 'float') return undefined;
  for (const tolerance of tolerancesFor(digits)) {
    const rough = convertWithin(exact.input, tolerance, options);
    const measure = rough && MEASURES[exact.input.kind].find((key) => exact.shape[key] !== rough.shape[key]);
    if (!measure) continue;
    return {
      tolerance,
      measure,
      exact: exact.shape[measure],
      withinTolerance: rough.shape[measure],
      rows: suspects(exact, rough),
    };
  }
  return undefined;
}
