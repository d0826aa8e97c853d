import type { Conversion, Shape } from '../../../../engine/convert/conversion.ts';
import { convert } from '../../../../engine/convert/convert.ts';
import { inputRoles, outputIncidence } from '../../../../engine/convert/incidence.ts';
import { FacetryError } from '../../../../engine/errors.ts';
import type { ParsedDocument } from '../../../../engine/formats/document.ts';
import { floatingPoint } from '../../../../engine/numbers/arithmetic.ts';
import { toRowSet, type RowSet } from '../../../../engine/numbers/row-sets.ts';
import { formatTolerance } from '../../../core/words.ts';
import type { Session } from '../../../core/worker/session.ts';
import { count } from '../../../../engine/formats/words.ts';

export interface RoundingAdvice {
  readonly tolerance: number;
  /** `10 facets exactly, 8 within 1e-5`. */
  readonly contrast: string;
  /** The input rows that nearly meet, or nearly lie in one plane. */
  readonly rows: RowSet;
}

/** With fewer digits a number is more likely meant than rounded; with more, doubles have no room left to compare. */
const MIN_DIGITS = 3;
const MAX_DIGITS = 13;

/** Ten units of the last decimal place; and before that, if the numbers are large, the same relative to them. */
function tolerancesFor({ decimalPlaces, significantDigits }: ParsedDocument): number[] {
  if (Math.min(decimalPlaces, significantDigits) < MIN_DIGITS) return [];
  const digits = [Math.max(significantDigits, decimalPlaces), decimalPlaces].map((n) =>
    Math.min(n, MAX_DIGITS),
  );
  return [...new Set(digits)].map((n) => Number(`1e${1 - n}`));
}

function contrastOf(exact: Shape, rough: Shape, kind: 'H' | 'V'): [string, string] | undefined {
  const size = ({ dimension }: Shape) => (dimension < 0 ? 'empty' : `dimension ${dimension}`);
  if (exact.dimension !== rough.dimension) return [size(exact), size(rough)];
  const nouns = { lines: 'line', facets: 'facet', points: 'vertex', rays: 'ray' };
  const order =
    kind === 'V'
      ? (['lines', 'facets', 'points', 'rays'] as const)
      : (['lines', 'points', 'rays', 'facets'] as const);
  const changed = order.find((key) => exact[key] !== rough[key]);
  return changed && [count(exact[changed], nouns[changed]), count(rough[changed])];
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

function convertWithin({ input, options }: Session, tolerance: number): Conversion | undefined {
  try {
    const conversion = convert(input, { ...options, arithmetic: floatingPoint(tolerance) });
    return conversion.shape && conversion;
  } catch (error) {
    // A tolerance at which the arithmetic contradicts itself is no alternative to offer.
    if (error instanceof FacetryError && error.code === 'numerical') return undefined;
    throw error;
  }
}

/** Whether the exact answer hangs on digits that were probably rounded. */
export function advice(session: Session): RoundingAdvice | undefined {
  if (session.settings.arithmetic.kind === 'float') return undefined;
  for (const tolerance of tolerancesFor(session.document)) {
    const rough = convertWithin(session, tolerance);
    const contrast = rough && contrastOf(session.conversion.shape, rough.shape, session.input.kind);
    if (!contrast) continue;
    return {
      tolerance,
      contrast: `${contrast[0]} exactly, ${contrast[1]} within ${formatTolerance(tolerance)}`,
      rows: suspects(session.conversion, rough),
    };
  }
  return undefined;
}
