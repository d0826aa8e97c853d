import { findRoundingSensitivity, type RoundingSensitivity } from '../../../../engine/analyze/rounding.ts';
import type { RowSet } from '../../../../engine/numbers/row-sets.ts';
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

const NOUNS = { lines: 'line', facets: 'facet', points: 'vertex', rays: 'ray' };

function contrastOf({ measure, exact, withinTolerance }: RoundingSensitivity): string[] {
  return measure === 'dimension'
    ? [exact, withinTolerance].map((dimension) => (dimension < 0 ? 'empty' : `dimension ${dimension}`))
    : [count(exact, NOUNS[measure]), count(withinTolerance)];
}

/** Whether the exact answer hangs on digits that were probably rounded. */
export function advice({ conversion, document, options }: Session): RoundingAdvice | undefined {
  const found = findRoundingSensitivity(conversion, document, options);
  if (!found) return undefined;
  const { tolerance, rows } = found;
  const [exact, rough] = contrastOf(found);
  return { tolerance, contrast: `${exact} exactly, ${rough} within ${formatTolerance(tolerance)}`, rows };
}
