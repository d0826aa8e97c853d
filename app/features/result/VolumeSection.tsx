import { useVisit } from '../../core/panels.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Exact, Fact, Facts, More, Note, Section } from '../../parts/parts.tsx';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import type { Measure } from './worker/volume.queries.ts';

const NAMES: Partial<Record<number, string>> = { 1: 'Length', 2: 'Area' };

function remark({ status, dimension, ambientDimension }: Measure): string | undefined {
  if (status === 'empty' || dimension === ambientDimension) return undefined;
  const flat = `The set is flat: it has dimension ${dimension} in a space of dimension ${ambientDimension}.`;
  return `${flat} ${status === 'bounded' ? 'The centroid is taken within its affine hull.' : 'It is unbounded too.'}`;
}

function Measures({ measure, stale }: { readonly measure: Measure; readonly stale: boolean }) {
  const { ambientDimension, volume, centroid } = measure;
  return (
    <Section stale={stale}>
      <Facts>
        <Fact name={NAMES[ambientDimension] ?? 'Volume'}>
          {volume ? <Exact value={volume} /> : 'infinite'}
        </Fact>
        {centroid && 'exact' in centroid && (
          <Fact name="Centroid">
            <Exact value={centroid} />
          </Fact>
        )}
      </Facts>
      {centroid && !('exact' in centroid) && (
        <ValueTable label="Centroid" heading="Centroid" values={centroid} />
      )}
      {remark(measure) && <Note>{remark(measure)}</Note>}
    </Section>
  );
}

function Requested() {
  const answer = useAnswer('volume.measure', undefined);
  return (
    <>
      <WorkStatus answer={answer} name="The volume" />
      {answer.value && <Measures measure={answer.value} stale={answer.stale} />}
    </>
  );
}

/** In view where it costs next to nothing, and otherwise worked out when it is unfolded. */
export function VolumeSection({ converted }: { readonly converted: boolean }) {
  const asked = useVisit('volume') !== null;
  const { value, stale, error } = useAnswer(
    'volume.ifCheap',
    converted && !asked ? undefined : null,
    'conversion',
  );
  if (value && !error) return <Measures measure={value} stale={stale} />;
  if (value === undefined && !error && !asked) return null;
  return (
    <More summary="Volume and centroid" topic="volume">
      <Requested />
    </More>
  );
}
