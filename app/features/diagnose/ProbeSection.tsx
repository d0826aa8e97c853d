import { X } from 'lucide-react';
import { ZERO } from '../../../engine/numbers/rational.ts';
import type { Vector } from '../../../engine/numbers/vectors.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Chip, RowChips } from '../../parts/Chips.tsx';
import { Exact, Formula, Note, Section } from '../../parts/parts.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { setProbe, useStore } from '../../core/store.ts';
import { request } from '../../core/transport/client.ts';
import type { Placement } from './worker/interior.queries.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { VectorField } from './VectorField.tsx';

function Outside({ violated, excesses, separator }: Extract<Placement, { place: 'outside' }>) {
  return (
    <>
      <Notice tone="warning">
        <strong>Outside.</strong>{' '}
        {violated.length > 0 ? (
          <>
            It violates <RowChips noun="row" rows={violated} />
          </>
        ) : (
          <>
            It violates <Exact value={separator} />, which holds for the whole polyhedron.
          </>
        )}
      </Notice>
      {excesses.map(({ row, text, by }) => (
        <Note key={row}>
          <Formula>{text}</Formula> fails by{' '}
          <Formula>
            <WrittenText value={by} />
          </Formula>
        </Note>
      ))}
    </>
  );
}

function Within({ place, rows, dimension, combination }: Exclude<Placement, { place: 'outside' }>) {
  const face = ['a vertex', 'an edge'].at(dimension) ?? `a face of dimension ${dimension}`;
  return (
    <>
      {place === 'interior' ? (
        <Notice tone="success">
          <strong>Inside,</strong> in the relative interior.
        </Notice>
      ) : (
        <Notice>
          <strong>On the boundary,</strong> on{' '}
          <Chip prose target={{ kind: 'face', inputRows: rows, outputRows: [] }}>
            {face}
          </Chip>{' '}
          {combination ? 'that holds' : 'with tight'} <RowChips noun="row" rows={rows} />
        </Notice>
      )}
      {combination && (
        <Note>
          It is <Exact value={combination} />.
        </Note>
      )}
    </>
  );
}

export function ProbeSection({ outline: { variables } }: { readonly outline: Outline }) {
  const point = useStore(({ probe }) => (probe?.point.length === variables.length ? probe.point : undefined));
  const placement = useAnswer('interior.locate', point ?? null);
  const move = (to: Vector | undefined) => setProbe(to ? { ...useStore.getState().probe, point: to } : null);
  const start = async () => move((await request('interior.point', undefined)) ?? variables.map(() => ZERO));
  return (
    <Section title="Probe">
      <VectorField
        label="Probe point"
        value={point}
        onChange={move}
        after={
          point ? (
            <Button icon={X} label="Remove the probe" onClick={() => setProbe(null)} />
          ) : (
            <Button onClick={() => void start()}>Place one</Button>
          )
        }
      />
      {!point && <Note>Type a point, or place one and drag it, to see where it lies.</Note>}
      <WorkStatus answer={placement} name="The probe" />
      <Section stale={placement.stale}>
        {placement.value &&
          (placement.value.place === 'outside' ? (
            <Outside {...placement.value} />
          ) : (
            <Within {...placement.value} />
          ))}
      </Section>
    </Section>
  );
}
