import { useMemo, useState } from 'react';
import { count } from '../../../../engine/formats/words.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';
import { useMarksLane } from '../../../parts/marks.ts';
import { TextButton } from '../../../parts/parts.tsx';
import { WorkStatus } from '../../../parts/WorkStatus.tsx';
import picture from '../picture.module.css';
import styles from './model.module.css';
import { ROW_MARKS } from './paint-pattern.ts';
import { PatternCanvas } from './PatternCanvas.tsx';

/** Where the matrix has nonzeros, with the rows marked as their verdicts come. */
export function PatternView({ outline, isEmpty }: { readonly outline: Outline; readonly isEmpty: boolean }) {
  const { value: pattern, stale } = useAnswer('model.pattern', undefined);
  const [asked, setAsked] = useState(false);
  const testsRows = (useMarksLane() === 'rows' || asked) && !isEmpty;
  const census = useAnswer('rows.census', testsRows ? undefined : null);
  const redundant = census.fresh?.redundant;
  const binding = useAnswer('model.optimum', outline.objective && !isEmpty ? undefined : null, 'lp').fresh
    ?.binding;
  const graph = useAnswer('model.conflict', isEmpty ? undefined : null, 'conversion').fresh;
  const conflict = useMemo(
    () =>
      graph &&
      [...graph.constraints, ...graph.variables.flatMap(({ bounds }) => bounds)].map(({ row }) => row),
    [graph],
  );
  const marks = useMemo(() => {
    const rowsBy = { none: undefined, redundant, binding, conflict };
    const byRow = new Uint8Array(outline.rows);
    ROW_MARKS.forEach((name, mark) => rowsBy[name]?.forEach((row) => (byRow[row] = mark)));
    return byRow;
  }, [outline.rows, redundant, binding, conflict]);
  return (
    <>
      {pattern ? (
        <PatternCanvas {...{ pattern, outline, marks, stale }} />
      ) : (
        <div className={picture.nothing} />
      )}
      <div className={styles.foot}>
        {pattern && (
          <p className={styles.caption} data-testid="caption">
            {count(pattern.rows.length, 'constraint')} by {count(pattern.variables.length, 'variable')}, with{' '}
            {count(pattern.columns.length, 'nonzero')}. The bounds are below.
          </p>
        )}
        <p className={styles.legend} role="group" aria-label="Legend">
          {conflict && <span data-key="conflict">{count(conflict.length)} in the conflict</span>}
          {binding && (
            <span data-key="binding">
              {count(binding.length)} binding at the {outline.isRelaxation && 'relaxed '}optimum
            </span>
          )}
          {redundant && <span data-key="redundant">{count(redundant.length)} redundant</span>}
          {!testsRows && !isEmpty && (
            <TextButton onClick={() => setAsked(true)}>Find redundant rows</TextButton>
          )}
        </p>
        {asked && <WorkStatus answer={census} name="The search for redundant rows" />}
      </div>
    </>
  );
}
