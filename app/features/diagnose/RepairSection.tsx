import { Wrench } from 'lucide-react';
import { count } from '../../../engine/formats/words.ts';
import { request } from '../../core/transport/client.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { pageOf } from '../../core/transport/window.ts';
import { Cell, Label } from '../../parts/cells.tsx';
import { Line, Note, Section } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { Button } from '../../ui/Button.tsx';
import { applyMended } from './apply.ts';
import type { Trust } from './worker/conflicts.queries.ts';

const COLUMNS = (
  <>
    <Label>Right side of</Label> <Cell>From</Cell> <Cell>To</Cell> <Cell>By</Cell>
  </>
);

export function RepairSection({ trust }: { readonly trust: Trust }) {
  const answer = useAnswer('conflicts.repair', trust);
  const { value, fresh, stale } = answer;
  const moves = value?.moves ?? [];
  const paging = usePaging(moves.length);
  const page = { value: pageOf(paging.window, moves.length, (place) => moves[place]), stale: false };
  const apply = () =>
    void applyMended(request('conflicts.repaired', trust), `Moved ${count(moves.length, 'right side')}.`);
  return (
    <Section title="The cheapest repair" stale={stale}>
      <WorkStatus answer={answer} name="The search for a repair" />
      {value === null && <Note>There is none that leaves the trusted rows as they are.</Note>}
      <RowList
        label="The right sides to move"
        columns={COLUMNS}
        targetOf={({ row }) => ({ kind: 'input', row })}
        {...{ paging, page }}
      >
        {({ name, from, to, by }) => (
          <>
            <Label>{name}</Label> <Cell>{from}</Cell> <Cell>{to}</Cell> <Cell>{by}</Cell>
          </>
        )}
      </RowList>
      {value && (
        <Line>
          <Button icon={Wrench} disabled={!fresh} onClick={apply}>
            Apply
          </Button>
          <Note>
            Nothing less than <WrittenText value={value.cost} /> in all will do.
          </Note>
        </Line>
      )}
    </Section>
  );
}
