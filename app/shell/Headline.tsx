import { Fragment, lazy } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { PausedNotice } from '../features/documents/PausedNotice.tsx';
import { usePaused } from '../core/storage/pause.ts';
import { useGuide } from '../features/teaching/gallery/guide.ts';
import { useStore } from '../core/store.ts';
import { isBlank } from '../core/text.ts';
import type { Extent } from '../features/diagnose/worker/diagnosis.queries.ts';
import type { Outline } from '../core/worker/text.queries.ts';
import { useAnswer } from '../core/transport/use-answer.ts';
import styles from '../parts/answers.module.css';
import { useLasting } from '../ui/use-lasting.ts';
import { formatTolerance } from '../core/words.ts';
import { count } from '../../engine/formats/words.ts';
import { GoOnButton } from '../parts/Unconverted.tsx';
import { WorkStatus } from '../parts/WorkStatus.tsx';
import { openSettings } from '../core/panels.ts';

const Optimum = lazy(() => import('../features/optimize/Optimum.tsx'));
const Diagnosis = lazy(() => import('../features/diagnose/Diagnosis.tsx'));
const StrictConflict = lazy(() => import('../features/diagnose/StrictConflict.tsx'));
const RoundingAdvice = lazy(() => import('../features/diagnose/RoundingAdvice.tsx'));

const SLOW_MS = 400;

const isSmall = ({ rows, variables }: Outline) => variables.length <= 3 && rows <= 100;
/** In more variables the dimension takes far longer than the optimum, so it waits until Diagnose is open. */
const MAX_MEASURED_VARIABLES = 50;

/** Raises the exponent of `R^3` and stresses the counts, leaving the text as it is for copying. */
function typeset(sentence: string) {
  return sentence.split(/(R\^\d+|\d[\d,]* (?:vert|ray|line|facet)\w*)/).map((part, place) => {
    if (place % 2 === 0) return part;
    if (!part.startsWith('R^')) return <strong key={place}>{part}</strong>;
    return (
      <Fragment key={place}>
        R<span className="visually-hidden">^</span>
        <sup>{part.slice(2)}</sup>
      </Fragment>
    );
  });
}

function withoutCounts({ dimension, ambientDimension }: Extent): string {
  return dimension < 0 ? 'Empty' : `A polyhedron of dimension ${dimension} in R^${ambientDimension}`;
}

/** A large model is converted only after a linear program has found a point in it. */
function bySize({ rows, variables }: Outline, isFeasible: boolean): string {
  const size = `${count(rows, 'row')} in ${count(variables.length, 'variable')}`;
  return `A ${isFeasible ? 'feasible ' : ''}model of ${size}`;
}

/** Wherever the polyhedron is not exactly the set that was typed, the sentence is labelled. */
function Labels({ outline }: { readonly outline?: Outline }) {
  const arithmetic = useStore((state) => state.settings.arithmetic);
  return (
    <>
      {outline?.isRelaxation && !outline.objective && <span className={styles.label}>Linear relaxation</span>}
      {outline?.isClosure && <span className={styles.label}>Closure</span>}
      {arithmetic.kind === 'float' && (
        <button type="button" className={styles.label} onClick={() => openSettings()}>
          {outline?.isApproximate ? 'Approximate: floating' : 'Floating'} point, tolerance{' '}
          {formatTolerance(arithmetic.tolerance)}
        </button>
      )}
    </>
  );
}

/**
 * The user's question first: the optimum if there is an objective, which linear programs give without the conversion.
 * Then the summary of the polyhedron, and why, if it is empty, flat or unbounded.
 */
export function Headline() {
  const summary = useAnswer('shape.summary', undefined);
  const { status, value } = summary;
  const outline = useAnswer('text.outline', undefined).value;
  const hasObjective = outline?.objective !== undefined;
  const optimum = useAnswer('lp.verdict', hasObjective ? undefined : null);
  // A small text's first summary waits only for the network, which loading a solver would slow further.
  const isLoading = !value && outline !== undefined && isSmall(outline);
  const slow = useLasting(status === 'working', SLOW_MS) && !isLoading;
  const unconverted = slow || status === 'cancelled' || status === 'failed';
  const shape = unconverted ? undefined : value?.shape;
  const thin = shape !== undefined && shape.dimension < shape.ambientDimension;
  // Linear programs explain a thin set, and stand in for a conversion that does not come.
  const isLarge = outline?.kind === 'H' && outline.variables.length > MAX_MEASURED_VARIABLES;
  const explains = thin || (unconverted && outline !== undefined && !isLarge);
  const extent = useAnswer('diagnosis.extent', explains ? undefined : null);
  const hopeless = summary.error?.code === 'hopeless';
  const standIn = !unconverted
    ? undefined
    : isLarge
      ? bySize(outline, hopeless && outline.rows > 1)
      : extent.fresh && withoutCounts(extent.fresh);
  const described = standIn ?? value?.sentence;
  const sentence = hasObjective && described === 'Empty' ? 'The feasible region is empty.' : described;
  // The optimum says all that matters about the rays of a program.
  const unbounded = !hasObjective && shape?.bounded === false ? value : undefined;
  const inLesson = useGuide(({ guide }) => guide?.kind === 'lesson');
  const isConverting = summary.progress?.rays !== undefined;
  // Before a large model is converted it is tested for emptiness, which is no news beside the search for its optimum.
  const isSolvingBoth = isLarge && status === 'working' && !isConverting && optimum.status === 'working';
  const paused = usePaused();
  const broken = status === 'unreadable';
  const blank = useStore(({ text }) => isBlank(text));
  const waiting = blank ? 'A blank page' : broken && 'Nothing to show until the text can be read';
  const outdated = useLasting(broken && value !== undefined, SLOW_MS);
  return (
    <>
      <div className={styles.headline} data-objective={hasObjective}>
        {hasObjective && (
          <Boundary name="The optimum" fallback={<p className={styles.sentence} />}>
            <Optimum answer={optimum} hasIntegers={outline.isRelaxation} />
          </Boundary>
        )}
        <div className={styles.lead}>
          <p
            role="status"
            data-testid="sentence"
            className={hasObjective ? styles.subtitle : styles.sentence}
            data-stale={!standIn && summary.stale}
          >
            {sentence && hasObjective && outline.isRelaxation && 'Linear relaxation: '}
            {sentence ? typeset(sentence) : waiting}
          </p>
          <Labels outline={outline} />
          {hopeless && !hasObjective && (
            <p className={styles.subtitle} title={summary.error?.message}>
              Its {outline?.kind === 'V' ? 'facets' : 'vertices'} look too many to list. <GoOnButton />
            </p>
          )}
        </div>
        {paused ? (
          <PausedNotice />
        ) : (
          !broken &&
          !hopeless &&
          !isSolvingBoth && (
            <WorkStatus answer={summary} name="The conversion" unit={isConverting ? 'rows' : undefined} />
          )
        )}
        {!paused && !broken && <WorkStatus answer={optimum} name="The linear program" />}
        <Boundary name="The diagnosis">
          {(extent.value ?? unbounded) && (
            <Diagnosis {...{ extent, unbounded, hasObjective }} unfolded={inLesson} />
          )}
          {outline?.isClosure && !hasObjective && <StrictConflict />}
          {outline?.hasDecimals && value?.converted && !unconverted && (
            <RoundingAdvice outputRows={value.outputRows} />
          )}
        </Boundary>
      </div>
      {outdated && (
        <div className={styles.overPicture}>
          <p role="status" className={styles.label}>
            Out of date: the text has an error
          </p>
        </div>
      )}
    </>
  );
}
