import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { moveIntoEditor } from '../../core/edit-text.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Exact, Fact, Facts, Formula, Line, More, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { setView, useStore } from '../../core/store.ts';
import type { Extent } from './worker/diagnosis.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { ProbeSection } from './ProbeSection.tsx';
import { RaySection } from './RaySection.tsx';

function InteriorFacts({ extent }: { readonly extent: Extract<Extent, { empty: false }> }) {
  const { point, dimension, ambientDimension, equations, implicit, basis } = extent;
  const unlisted = ambientDimension - dimension - equations.length;
  return (
    <Facts>
      <Fact name="Point">
        <Exact value={point} />
      </Fact>
      <Fact name="Dimension">{dimension}</Fact>
      {equations.length > 0 && (
        <Fact name="Affine hull">
          {equations.map((equation) => (
            <div key={equation}>
              <Formula>{equation}</Formula>
            </div>
          ))}
          {unlisted > 0 && <Note>and {unlisted} more</Note>}
        </Fact>
      )}
      {implicit.length > 0 && (
        <Fact name="Implicitly linear">
          <RowChips rows={implicit} />
        </Fact>
      )}
      {basis.length > 0 && (
        <Fact name="Linear basis">
          <RowChips rows={basis} />
        </Fact>
      )}
    </Facts>
  );
}

export default function InteriorPanel() {
  const outline = useAnswer('text.outline', undefined).value;
  const extent = useAnswer('diagnosis.extent', undefined);
  const marked = useStore((state) => state.view.interior);
  const { value } = extent;
  return (
    <PanelFrame title="Relative interior">
      <WorkStatus answer={extent} name="The search for an interior point" />
      <Section stale={extent.stale}>
        {value &&
          (value.empty ? (
            <Note>The empty set has no interior point.</Note>
          ) : (
            <InteriorFacts extent={value} />
          ))}
        {value?.empty === false && (
          <Checkbox checked={marked} onChange={(interior) => setView({ interior })}>
            Mark it in the picture
          </Checkbox>
        )}
      </Section>
      {outline?.kind === 'H' && (
        <More summary="The interior-finding program">
          <Note>
            It maximizes the least slack of the inequalities, which is positive if they can all be strict.
          </Note>
          <Line>
            <Button onClick={() => void moveIntoEditor('interior.program', undefined)}>
              Move it into the editor
            </Button>
          </Line>
        </More>
      )}
      {outline && <ProbeSection outline={outline} />}
      {outline && <RaySection outline={outline} />}
    </PanelFrame>
  );
}
