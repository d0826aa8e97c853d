import { setView, useStore } from '../../core/store.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Exact, Fact, Facts, Note, Section, Tag } from '../../parts/parts.tsx';
import { ValueTable } from '../../parts/ValueTable.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Checkbox } from '../../ui/fields.tsx';

const REMARKS = {
  approximate:
    'The distance to a limiting row is irrational. This very ball fits, and the largest radius agrees with it to 11 digits.',
  'lower-bound':
    'The set is flat and has many variables, so distances were measured in the whole space. This ball fits, but a much larger one may too.',
};

/** The Chebyshev centre: that of a largest ball in the set. */
export function BallSection({ outline }: { readonly outline: Outline }) {
  const answer = useAnswer('modelling.ball', undefined);
  const drawn = useStore((state) => state.view.ball);
  const { value: ball, stale } = answer;
  const space = outline.variables.length;
  return (
    <Section stale={stale}>
      <WorkStatus answer={answer} name="The Chebyshev centre" />
      {ball === null && <Note>No ball fits in the empty set.</Note>}
      {ball && !ball.radius && <Note>Balls of any size fit, so there is no largest.</Note>}
      {ball?.radius && (
        <>
          <Facts>
            <Fact name="Radius">
              <Exact value={ball.radius} />{' '}
              {ball.accuracy !== 'exact' && <Tag tone="warning">{ball.accuracy.replace('-', ' ')}</Tag>}
            </Fact>
            <Fact name="Limited by">
              <RowChips rows={ball.limiting} limit={12} />
            </Fact>
          </Facts>
          <ValueTable label="The Chebyshev centre" values={ball.centre} heading="Centre" />
          {ball.accuracy !== 'exact' && <Note>{REMARKS[ball.accuracy]}</Note>}
          {ball.dimension < space && (
            <Note>The set is flat, so this is a ball of dimension {ball.dimension} within it.</Note>
          )}
          {space <= 3 && (
            <Checkbox checked={drawn} onChange={(ball) => setView({ ball })}>
              Draw the ball in the picture
            </Checkbox>
          )}
        </>
      )}
    </Section>
  );
}
