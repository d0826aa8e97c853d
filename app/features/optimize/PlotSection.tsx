import { useState } from 'react';
import { select, useStore } from '../../core/store.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { pageOf } from '../../core/transport/window.ts';
import { Cell } from '../../parts/cells.tsx';
import { Note, Section } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Select } from '../../ui/fields.tsx';
import { useChoices } from './choices.ts';
import { OptimumPlot } from './OptimumPlot.tsx';
import { useFollowUpLane } from './use-lane.ts';
import type { Plot } from './worker/plot.ts';
import type { Plottable } from './worker/sensitivity.queries.ts';

const keyOf = ({ number }: Plottable) =>
  number.kind === 'rhs' ? `row ${number.row}` : `cost ${number.variable}`;

function Breakpoints({ table }: Pick<Plot, 'table'>) {
  const paging = usePaging(table.length);
  const page = { value: pageOf(paging.window, table.length, (place) => table[place]), stale: false };
  const columns = (
    <>
      <Cell>Breakpoint</Cell> <Cell>Optimum</Cell> <Cell>Rate below</Cell> <Cell>Rate above</Cell>
    </>
  );
  return (
    <RowList label="Breakpoints" {...{ paging, page, columns }}>
      {({ at, value, below, above }) => (
        <>
          <Cell>{at}</Cell> <Cell>{value}</Cell> <Cell>{below}</Cell> <Cell>{above}</Cell>
        </>
      )}
    </RowList>
  );
}

/** The optimum against one cost or right side. Selecting a constraint anywhere chooses its right side. */
export function PlotSection() {
  const choices = useAnswer('sensitivity.plottable', undefined).value ?? [];
  const selected = useStore(({ selection }) =>
    selection?.kind === 'input' ? `row ${selection.row}` : undefined,
  );
  const [key, setKey] = useState<string>();
  const plotted = useChoices((choices) => choices.plotted ?? undefined);
  const find = (wanted?: string) => choices.find((choice) => keyOf(choice) === wanted);
  if (selected !== key && find(selected)) setKey(selected);
  const chosen = find(key) ?? find(plotted) ?? choices.at(0);
  const answer = useAnswer('sensitivity.plot', chosen?.number ?? null, useFollowUpLane());
  if (!chosen) return null;
  const choose = (wanted: string) => {
    // Otherwise the selected row would be chosen again.
    select(null);
    setKey(wanted);
    useChoices.setState({ plotted: wanted });
  };
  const options = choices.map((choice) => ({ value: keyOf(choice), label: choice.label }));
  return (
    <>
      <Select label="Number to vary" value={keyOf(chosen)} options={options} onChange={choose} />
      <WorkStatus answer={answer} name="The plot" />
      {answer.value && (
        <Section stale={answer.stale}>
          <OptimumPlot plot={answer.value} title={chosen.label} />
          <Breakpoints table={answer.value.table} />
        </Section>
      )}
      {answer.status === 'ready' && !answer.value && <Note>No value of this number gives an optimum.</Note>}
    </>
  );
}
