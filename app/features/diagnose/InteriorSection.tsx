import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { moveIntoEditor } from '../../core/edit-text.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Exact, Fact, Facts, Formula, Line, More, Note, Section } from '../../parts/parts.tsx';
import { setView, useStore } from '../../core/store.ts';
import type { Nonempty } from './explanations.tsx';
import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';

function InteriorFacts({ extent }: { readonly extent: Nonempty }) {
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

export function InteriorSection({ outline }: { readonly outline: Outline }) {
  const extent = useAnswer('diagnosis.extent', undefined);
  const marked = useStore((state) => state.view.interior);
  const { value } = extent;
  return (
    <>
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
      {outline.kind === 'H' && (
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
    </>
  );
}
