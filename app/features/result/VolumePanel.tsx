import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Exact, Fact, Facts, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import type { Measure } from './worker/volume.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';

const NAMES: Partial<Record<number, string>> = { 1: 'Length', 2: 'Area' };

function remark({ status, dimension, ambientDimension }: Measure): string | undefined {
  if (status === 'empty') return 'The set is empty.';
  if (dimension === ambientDimension) return status === 'unbounded' ? 'The set is unbounded.' : undefined;
  const flat = `The set is flat: it has dimension ${dimension} in a space of dimension ${ambientDimension}.`;
  return `${flat} ${status === 'bounded' ? 'The centroid is taken within its affine hull.' : 'It is unbounded too.'}`;
}

export default function VolumePanel() {
  const answer = useAnswer('volume.measure', undefined);
  const { value } = answer;
  return (
    <PanelFrame title="Volume and centroid">
      <WorkStatus answer={answer} name="The volume" />
      {value && (
        <Section stale={answer.stale}>
          <Facts>
            <Fact name={NAMES[value.ambientDimension] ?? 'Volume'}>
              <Exact large value={value.volume ?? { exact: 'infinite' }} />
            </Fact>
            {value.centroid && (
              <Fact name="Centroid">
                <Exact value={value.centroid} />
              </Fact>
            )}
          </Facts>
          {remark(value) && <Note>{remark(value)}</Note>}
        </Section>
      )}
    </PanelFrame>
  );
}
