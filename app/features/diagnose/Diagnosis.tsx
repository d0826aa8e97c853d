import type { ReactNode } from 'react';
import { MentionChips, RowChips } from '../../parts/Chips.tsx';
import { Formula } from '../../parts/parts.tsx';
import { SumTable } from '../../parts/SumTable.tsx';
import type { Extent } from './worker/diagnosis.queries.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import styles from '../../parts/answers.module.css';
import { rowNames } from '../../core/words.ts';
import { capitalize, count, list } from '../../../engine/formats/words.ts';

const SHOWN_EQUATIONS = 3;
const SHOWN_VARIABLES = 5;

function Rows({
  rows,
  one,
  many,
}: {
  readonly rows: readonly number[];
  readonly one: string;
  readonly many: string;
}) {
  return (
    <>
      {rows.length === 1 ? 'Row' : 'Rows'} <RowChips rows={rows} /> {rows.length === 1 ? one : many}
    </>
  );
}

function Emptiness({ conflict, sum }: Extract<Extent, { empty: true }>) {
  if (!sum) return <p>There is no point among the generators, so there is nothing to start from.</p>;
  return (
    <>
      <p>
        {capitalize(rowNames(conflict))}{' '}
        {conflict.length === 1 ? 'can never hold:' : 'contradict each other. They add up to something false:'}
      </p>
      <SumTable sum={sum} label="The contradiction" />
    </>
  );
}

function Flatness({
  forcing,
  stated,
  sums,
  equations,
  dimension,
  ambientDimension,
}: Extract<Extent, { empty: false }>) {
  const hidden = ambientDimension - dimension - SHOWN_EQUATIONS;
  const cause: ReactNode =
    forcing.length > 0 ? (
      <Rows rows={forcing} one="forces" many="force" />
    ) : stated.length > 0 ? (
      <Rows rows={stated} one="states" many="state" />
    ) : (
      'All its points satisfy'
    );
  return (
    <>
      <p>
        <strong>Flat.</strong> {cause}{' '}
        {equations.slice(0, SHOWN_EQUATIONS).map((equation, place, { length }) => (
          <span key={place} className={styles.equation}>
            <Formula>{equation}</Formula>
            {place < length - 1 && ', '}
          </span>
        ))}
        {hidden > 0 && ` and ${count(hidden, 'more equation')}`}
      </p>
      {sums.length > 0 && (
        <details>
          <summary>Why</summary>
          <p>A sum of inequalities that leaves nothing to spare makes each of them an equation:</p>
          {sums.map((sum, place) => (
            <SumTable key={place} sum={sum} label="The rows that force an equation" />
          ))}
        </details>
      )}
    </>
  );
}

function someOf(names: readonly string[]): string {
  const more = names.length - SHOWN_VARIABLES;
  return list(more > 1 ? [...names.slice(0, SHOWN_VARIABLES), `${more} more`] : names);
}

function Runaways() {
  const { above = [], below = [] } = useAnswer('shape.runaways', undefined).value ?? {};
  return (
    <p>
      {above.length > 0 && `Nothing bounds ${someOf(above)} from above. `}
      {below.length > 0 && `Nothing bounds ${someOf(below)} from below.`}
    </p>
  );
}

interface DiagnosisProps {
  readonly extent: Answer<Extent>;
  readonly unbounded: boolean;
  /** Whether to name the variables that run away, which a picture with all the axes shows by itself. */
  readonly naming: boolean;
}

export default function Diagnosis({ extent: { value: extent, stale }, unbounded, naming }: DiagnosisProps) {
  const directions = useAnswer('shape.directions', unbounded ? undefined : null);
  return (
    <div
      role="group"
      aria-label="Diagnosis"
      className={styles.diagnosis}
      data-stale={stale || directions.stale}
    >
      {extent?.empty && <Emptiness {...extent} />}
      {extent?.empty === false && extent.dimension < extent.ambientDimension && <Flatness {...extent} />}
      {directions.value && directions.value.total > 0 && (
        <p>
          <strong>Unbounded</strong> along <MentionChips mentions={directions.value} />
        </p>
      )}
      {unbounded && naming && <Runaways />}
    </div>
  );
}
