import { memo, useMemo, useState } from 'react';
import { count } from '../../../../engine/formats/words.ts';
import { useStore } from '../../../core/store.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';
import { MAX_LISTED, usePaging } from '../../../parts/use-paging.ts';
import type { Over, Range } from '../../../parts/worker/ranges.queries.ts';
import { WorkStatus } from '../../../parts/WorkStatus.tsx';
import { WrittenText } from '../../../parts/WrittenText.tsx';
import { TextField } from '../../../ui/fields.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { choose, selectVariable, useChoices } from './choices.ts';
import styles from './model.module.css';

const SETS = [
  { value: 'set', label: 'Feasible' },
  { value: 'optimum', label: 'Optimal' },
] as const;

const percent = (share: number) => `${100 * share}%`;

function Bar({ range: { low, high, forced, value, places } }: { readonly range: Range }) {
  return (
    <>
      <span role="cell">{low ? <WrittenText value={low} /> : '−∞'}</span>
      <span role="cell">{forced ? <em>forced</em> : high ? <WrittenText value={high} /> : '∞'}</span>
      {value && (
        <span role="cell" className={styles.value}>
          <WrittenText value={value} />
        </span>
      )}
      <span aria-hidden className={styles.axis}>
        <i className={styles.zero} style={{ left: percent(places.zero) }} />
        <i
          className={styles.bar}
          data-open={`${low ? '' : 'low'}${high ? '' : 'high'}`}
          data-forced={forced}
          style={{ left: percent(places.low), width: percent(places.high - places.low) }}
        />
        {places.value !== undefined && (
          <i className={styles.optimum} style={{ left: percent(places.value) }} />
        )}
      </span>
    </>
  );
}

interface LineProps {
  readonly variable: number;
  readonly name: string;
  readonly over: Over;
  readonly place: number;
  readonly top: number;
}

const Line = memo(function Line({ variable, name, over, place, top }: LineProps) {
  const { value, stale, status } = useAnswer('ranges.of', { variable, over });
  const chosen = useChoices((choices) => choices.variable === name);
  return (
    <div role="row" aria-rowindex={place + 2} className={styles.range} style={{ top }} data-stale={stale}>
      <span role="rowheader">
        <button
          type="button"
          className={styles.name}
          title={name}
          aria-pressed={chosen}
          onClick={() => selectVariable(chosen ? null : name)}
        >
          {name}
        </button>
      </span>
      {value ? <Bar range={value} /> : <span role="cell">{status === 'working' && '…'}</span>}
    </div>
  );
});

/** The least and greatest value of each variable, worked out for those in view. A selected row narrows the list to its own. */
export function RangesView({ outline }: { readonly outline: Outline }) {
  const { variables, order, objective, isRelaxation, rowNames } = outline;
  const hasOptimum = Boolean(useAnswer('model.optimum', objective ? undefined : null, 'lp').value);
  const over = useChoices((choices) => (hasOptimum ? choices.over : 'set'));
  const [search, setSearch] = useState('');
  const row = useStore(({ selection }) => (selection?.kind === 'input' ? selection.row : null));
  const inRow = useAnswer('model.variablesIn', row).value;
  const listed = useMemo(() => {
    const [wanted, used] = [search.trim().toLowerCase(), inRow && new Set(inRow)];
    return order.filter((j) => variables[j].toLowerCase().includes(wanted) && used?.has(j) !== false);
  }, [order, variables, search, inRow]);
  const { visible, height, attach } = usePaging(listed.length);
  // Every line waits on the one solver, so the last in view tells how the work stands.
  const last = listed.at(visible.at(-1)?.index ?? 0);
  const work = useAnswer('ranges.of', last === undefined ? null : { variable: last, over });
  const optimum = isRelaxation ? 'Relaxed' : 'Optimum';
  return (
    <>
      <div
        role="table"
        aria-label="Ranges"
        aria-rowcount={listed.length + 1}
        className={styles.ranges}
        data-optimum={hasOptimum}
      >
        <div role="row" aria-rowindex={1} className={styles.heads}>
          <span role="columnheader">Variable</span>
          <span role="columnheader">Least</span>
          <span role="columnheader">Greatest</span>
          {hasOptimum && <span role="columnheader">{optimum}</span>}
        </div>
        <div ref={attach} role="rowgroup" className={styles.scroller}>
          <div role="presentation" style={{ height }}>
            {visible.map(({ index, start }) => (
              <Line
                key={variables[listed[index]]}
                variable={listed[index]}
                name={variables[listed[index]]}
                over={over}
                place={index}
                top={start}
              />
            ))}
          </div>
        </div>
      </div>
      <div className={styles.foot}>
        <p className={styles.caption}>
          {listed.length < order.length && `${count(listed.length)} of `}
          {count(order.length, 'variable')}
          {row !== null && `, in ${rowNames[row] ?? `row ${row + 1}`}`}, over{' '}
          {over === 'set' ? 'the whole set' : 'the optimal face'}
          {isRelaxation && ' of the relaxation'}. Each bar has its own scale, with a tick at 0.
          {listed.length > MAX_LISTED && ` The first ${count(MAX_LISTED)} are listed.`}
        </p>
        <TextField
          type="search"
          label="Find a variable"
          placeholder="Find a variable"
          value={search}
          onChange={setSearch}
        />
        {hasOptimum && (
          <Segmented label="Range over" value={over} options={SETS} onChange={(over) => choose({ over })} />
        )}
        <WorkStatus answer={work} name="The search for ranges" />
      </div>
    </>
  );
}
