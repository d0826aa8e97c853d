import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { RowChips } from '../../parts/Chips.tsx';
import { Exact, Fact, Facts, Note, Section } from '../../parts/parts.tsx';
import { setProbe, useStore } from '../../core/store.ts';
import type { Shot } from './worker/interior.queries.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { VectorField } from './VectorField.tsx';

function Hit({ side, hit, ignored }: Shot) {
  const tied = hit?.ties.filter((row) => row !== hit.row) ?? [];
  return (
    <>
      {hit ? (
        <Facts>
          <Fact name={side === 'input' ? 'First row hit' : 'First facet hit'}>
            <RowChips side={side} rows={[hit.row]} />
          </Fact>
          {tied.length > 0 && (
            <Fact name="Tied with">
              <RowChips side={side} rows={tied} />
            </Fact>
          )}
          <Fact name="At">
            <Exact value={hit.point} />
          </Fact>
          <Fact name="Step">
            <Exact value={hit.step} />
          </Fact>
        </Facts>
      ) : (
        <Note>The ray goes on for ever without hitting a row.</Note>
      )}
      {ignored.length > 0 && (
        <Note>
          Left out, because the probe violates them already: <RowChips side={side} rows={ignored} />
        </Note>
      )}
    </>
  );
}

export function RaySection({ outline: { variables, kind } }: { readonly outline: Outline }) {
  const probe = useStore(({ probe }) => (probe?.point.length === variables.length ? probe : null));
  const ray = probe?.direction ? { point: probe.point, direction: probe.direction } : null;
  const shot = useAnswer('interior.shoot', ray, kind === 'H' ? 'lp' : 'conversion');
  if (!probe) return null;
  return (
    <Section title="Shoot a ray">
      <VectorField
        label="Direction of the ray"
        value={probe.direction}
        onChange={(direction) => setProbe({ point: probe.point, direction })}
      />
      {!ray && <Note>Type a direction to find the first row that the probe would hit.</Note>}
      <WorkStatus answer={shot} name="The ray" />
      <Section stale={shot.stale}>{shot.value && <Hit {...shot.value} />}</Section>
    </Section>
  );
}
