import { count, list } from '../../../engine/formats/words.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Summary } from '../../core/worker/shape.queries.ts';
import { MentionChips, RowChips } from '../../parts/Chips.tsx';
import { Formula, Note } from '../../parts/parts.tsx';
import { SumTable } from '../../parts/SumTable.tsx';
import styles from './diagnose.module.css';
import type { Extent } from './worker/diagnosis.queries.ts';

export type Nonempty = Extract<Extent, { empty: false }>;

const SHOWN_ROWS = 6;
const SHOWN_EQUATIONS = 3;
const SHOWN_VARIABLES = 5;
/** A larger result is not read through for the sake of a remark. */
const MAX_ROWS_READ = 20_000;

/** Which rows hold the set flat, and to which equations. */
export function Flatness({ forcing, stated, equations, dimension, ambientDimension }: Nonempty) {
  const hidden = ambientDimension - dimension - SHOWN_EQUATIONS;
  const [rows, verb] = forcing.length > 0 ? [forcing, 'force'] : [stated, 'state'];
  return (
    <>
      {rows.length > 0 ? (
        <>
          <RowChips noun="Row" rows={rows} limit={SHOWN_ROWS} /> {rows.length === 1 ? `${verb}s` : verb}
        </>
      ) : (
        'All its points satisfy'
      )}{' '}
      {equations.slice(0, SHOWN_EQUATIONS).map((equation, place, { length }) => (
        <span key={place} className={styles.equation}>
          <Formula>{equation}</Formula>
          {place < length - 1 && ', '}
        </span>
      ))}
      {hidden > 0 && ` and ${count(hidden, 'more equation')}`}
    </>
  );
}

export const hasProof = (extent: Extent) =>
  extent.empty ? extent.sum !== undefined : extent.sums.length > 0;

/** The sums that show a set to be empty or flat. */
export function Proof({ extent }: { readonly extent: Extent }) {
  if (extent.empty) {
    const { sum } = extent;
    return (
      sum && (
        <>
          {sum.terms.length > 1 && <Note>Multiples of these rows add up to something false:</Note>}
          <SumTable sum={sum} label="The contradiction" />
        </>
      )
    );
  }
  return (
    <>
      <Note>A sum of inequalities that leaves nothing to spare makes each of them an equation:</Note>
      {extent.sums.map((sum, place) => (
        <SumTable key={place} sum={sum} label="The rows that force an equation" />
      ))}
    </>
  );
}

function someOf(names: readonly string[]): string {
  const more = names.length - SHOWN_VARIABLES;
  return list(more > 1 ? [...names.slice(0, SHOWN_VARIABLES), `${more} more`] : names);
}

/** The rays and lines of an unbounded set, and the variables that run away if the picture cannot show them all. */
export function Unboundedness({ summary: { variables, outputRows } }: { readonly summary: Summary }) {
  const { value: directions, stale } = useAnswer('shape.directions', undefined);
  const naming = variables.length > 3 && outputRows <= MAX_ROWS_READ;
  const runaways = useAnswer('shape.runaways', naming ? undefined : null).value;
  return (
    <>
      {directions && directions.total > 0 && (
        <p data-stale={stale}>
          <strong>Unbounded</strong> along <MentionChips mentions={directions} />
        </p>
      )}
      {runaways && (
        <p data-stale={stale}>
          {runaways.above.length > 0 && `Nothing bounds ${someOf(runaways.above)} from above. `}
          {runaways.below.length > 0 && `Nothing bounds ${someOf(runaways.below)} from below.`}
        </p>
      )}
    </>
  );
}
