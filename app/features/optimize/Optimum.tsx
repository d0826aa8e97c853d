import { Fragment, lazy, useState } from 'react';
import { count } from '../../../engine/formats/words.ts';
import type { Answer } from '../../core/transport/use-answer.ts';
import styles from '../../parts/answers.module.css';
import { TextButton } from '../../parts/parts.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { FaceChip, useOptimalFace } from './optimal-face.tsx';
import { SearchStatus } from './SearchStatus.tsx';
import { useIntegerAnswer } from './use-integer-answer.ts';
import type { Verdict } from './worker/verdict.ts';

const AllValues = lazy(() => import('./AllValues.tsx'));

type Optimal = Extract<Verdict, { status: 'optimal' }>;

/** `Minimum cost 2.295`; but `Maximum z = 36`, where the name is a symbol that would run into the number. */
function Value({ title, name, value }: Optimal) {
  const isWord = name === undefined || /^\p{L}[\p{L} _]{2,}$/u.test(name);
  return (
    <>
      {title} {name !== undefined && `${name} `}
      {!isWord && value.rounded === undefined && '= '}
      <strong>
        <WrittenText value={value} />
      </strong>
    </>
  );
}

function Place({ at, others, unattained }: Optimal) {
  const endsInZeros = others.count > 0 && others.areZero;
  return (
    <>
      {unattained === undefined ? ' at ' : ', approached at '}
      {at.map((coordinate, place) => (
        <Fragment key={place}>
          {place > 0 && ' '}
          <span className={styles.unbroken}>
            <WrittenText value={coordinate} />
            {(place < at.length - 1 || endsInZeros) && ','}
          </span>
        </Fragment>
      ))}
      {endsInZeros && (at.length > 0 ? ' the rest 0' : 'the origin')}
    </>
  );
}

/** Keeps `row 5` on one line. */
function unbroken(reason: string) {
  return reason.split(/\b(rows? \d+)/).map((part, place) =>
    place % 2 === 0 ? (
      part
    ) : (
      <span key={place} className={styles.unbroken}>
        {part}
      </span>
    ),
  );
}

function Said({ verdict }: { readonly verdict: Verdict }) {
  return verdict.status === 'optimal' ? (
    <>
      <Value {...verdict} />
      <Place {...verdict} />
    </>
  ) : (
    <>
      <strong>{verdict.title}:</strong> {unbroken(verdict.reason)}
    </>
  );
}

const unlistedOf = (verdict?: Verdict) =>
  verdict?.status === 'optimal' && !verdict.others.areZero ? verdict.others.count : 0;

interface OptimumProps {
  /** Of the linear program, or of the relaxation of an integer one. */
  readonly answer: Answer<Verdict | undefined>;
  readonly hasIntegers: boolean;
}

/** The headline of a program: its optimum and where, or why there is none. An integer program's relaxation comes second. */
export default function Optimum({ answer: linear, hasIntegers }: OptimumProps) {
  const integer = useIntegerAnswer(hasIntegers);
  // Rows that contradict each other say more than that they have no integer point.
  const isInteger = hasIntegers && linear.value?.status !== 'infeasible';
  const [verdict, stale] = isInteger ? [integer.value?.verdict, integer.stale] : [linear.value, linear.stale];
  const optimal = verdict?.status === 'optimal' ? verdict : undefined;
  const face = useOptimalFace(!isInteger && optimal !== undefined && optimal.unattained === undefined);
  const [open, setOpen] = useState(false);
  const unlisted = unlistedOf(verdict);
  return (
    <>
      <p role="status" data-testid="optimum" className={styles.sentence} data-stale={stale}>
        {verdict && <Said verdict={verdict} />}
        {unlisted > 0 && (
          <>
            {' '}
            <TextButton aria-haspopup="dialog" onClick={() => setOpen(true)}>
              and {count(unlisted)} more
            </TextButton>
          </>
        )}
        {face.value && face.value.dimension > 0 && (
          <>
            {' '}
            <span className={styles.aside} data-stale={face.stale && !stale}>
              Not unique: <FaceChip face={face.value} />
            </span>
          </>
        )}
      </p>
      {isInteger && linear.value && (
        <p data-testid="relaxed-optimum" className={styles.subtitle} data-stale={linear.stale}>
          <Said verdict={linear.value} />
          {unlistedOf(linear.value) > 0 && ` and ${count(unlistedOf(linear.value))} more`}
        </p>
      )}
      {isInteger && integer.status !== 'unreadable' && <SearchStatus answer={integer} />}
      {optimal?.unattained !== undefined && (
        <p data-stale={stale}>
          It is not attained: no optimal point satisfies {optimal.unattained} strictly.
        </p>
      )}
      <Boundary name="The table">
        {open && unlisted > 0 && <AllValues isInteger={isInteger} onClose={() => setOpen(false)} />}
      </Boundary>
    </>
  );
}
