import { useMemo, useState } from 'react';
import { count } from '../../../engine/formats/words.ts';
import { arrange } from '../../core/arrangement.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { pageOf } from '../../core/transport/window.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { Cell, Label } from '../../parts/cells.tsx';
import { RowChips } from '../../parts/Chips.tsx';
import { Fact, Facts, Line, Note, Section } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { TableTools, useArrangement } from '../../parts/TableTools.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { ValueTable } from '../../parts/ValueTable.tsx';
import type { Over } from '../../parts/worker/ranges.queries.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/Segmented.tsx';

const SETS = [
  { value: 'set', label: 'Feasible points' },
  { value: 'optimum', label: 'Optimal points' },
] as const;
/** Going through every variable and row takes up to two programs for each, so a larger model waits to be asked. */
const MAX_UNASKED = 400;

interface RangesProps {
  readonly outline: Outline;
  readonly over: Over;
}

function Ends({ variable, over }: { readonly variable: number; readonly over: Over }) {
  const { fresh: range, error } = useAnswer('ranges.of', { variable, over });
  const missing = error ? 'failed' : '…';
  return (
    <>
      <Cell>{range ? (range.low ?? '-∞') : missing}</Cell>{' '}
      <Cell>{range ? (range.high ?? '∞') : missing}</Cell>
    </>
  );
}

function RangeTable({ outline: { variables, order: shown }, over }: RangesProps) {
  const tools = useArrangement(shown.length);
  const { arrangement } = tools;
  const order = useMemo(
    () =>
      arrangement
        ? arrange({ size: shown.length, nameOf: (place) => variables[shown[place]] }, arrangement)
        : undefined,
    [variables, shown, arrangement],
  );
  const paging = usePaging(shown.length, order);
  const page = { value: pageOf(paging.window, shown.length, (place) => shown[place]), stale: false };
  const columns = (
    <>
      <Label>Variable</Label> <Cell>Least</Cell> <Cell>Greatest</Cell>
    </>
  );
  return (
    <>
      <TableTools noun="variables" {...{ tools, order }} />
      <RowList label="The range of each variable" {...{ paging, page, columns }}>
        {(variable) => (
          <>
            <Label>{variables[variable]}</Label> <Ends {...{ variable, over }} />
          </>
        )}
      </RowList>
    </>
  );
}

function Rigidity({ outline, over }: RangesProps) {
  const [asked, setAsked] = useState(false);
  const wanted = asked || outline.rows + outline.variables.length <= MAX_UNASKED;
  const answer = useAnswer('modelling.rigidity', wanted ? over : null);
  const { value, stale } = answer;
  if (!wanted) {
    return (
      <Line>
        <Button onClick={() => setAsked(true)}>Find forced variables and rows that never bind</Button>
      </Line>
    );
  }
  return (
    <Section stale={stale}>
      <WorkStatus answer={answer} name="The search for forced variables" />
      {value && (
        <Facts>
          {outline.kind === 'H' && (
            <Fact name="Never binding">
              <RowChips rows={value.neverBinding} limit={12} />
            </Fact>
          )}
          <Fact name="Forced">
            {value.forced.length > 0 ? count(value.forced.length, 'variable') : 'none'}
          </Fact>
        </Facts>
      )}
      {value && value.forced.length > 0 && (
        <ValueTable label="The forced variables" values={value.forced} heading="Only value" />
      )}
    </Section>
  );
}

/** How far each variable can move, over the whole set or over its optimal face. */
export function RangesSection({ outline }: { readonly outline: Outline }) {
  const [chosen, choose] = useState<Over>('set');
  const over = outline.objective ? chosen : 'set';
  const isVoid = useAnswer('ranges.of', { variable: 0, over }).fresh === null;
  return (
    <>
      {outline.objective && <Segmented label="Range over" value={over} options={SETS} onChange={choose} />}
      {isVoid ? (
        <Note>There are no {over === 'set' ? 'feasible' : 'optimal'} points to range over.</Note>
      ) : (
        <>
          <RangeTable {...{ outline, over }} />
          <Rigidity {...{ outline, over }} />
        </>
      )}
    </>
  );
}
