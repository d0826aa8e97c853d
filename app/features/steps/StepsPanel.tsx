import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { ObjectiveField } from '../../parts/ObjectiveField.tsx';
import { Line, More, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { useStore } from '../../core/store.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Arithmetic } from './Arithmetic.tsx';
import { DictionaryTable } from './DictionaryTable.tsx';
import { GroupList } from './GroupList.tsx';
import { Offer } from './Offer.tsx';
import { OrderChart } from './OrderChart.tsx';
import { Settings } from './Settings.tsx';
import { restart, useWalkthrough } from './state.ts';
import { useStep } from './use-step.ts';

export default function StepsPanel() {
  const { answer, step, obstacle } = useStep();
  const outline = useAnswer('text.outline', undefined).value;
  const float = useStore((state) => state.settings.arithmetic.kind === 'float');
  const byDantzig = useWalkthrough((state) => state.rule === 'dantzig');
  const bySimplex = useWalkthrough((state) => state.algorithm === 'simplex');
  const { stale } = answer;
  return (
    <PanelFrame title="Step through">
      <Settings outline={outline} eliminated={step?.eliminated} />
      {float && <Note>The steps are exact, although the page is set to floating point.</Note>}
      <WorkStatus answer={answer} name="The walk-through" />
      {obstacle && outline && (
        <Offer obstacle={obstacle} variables={outline.order.map((j) => outline.variables[j])} />
      )}
      {step?.cycling && byDantzig && (
        <Line>
          <Button onClick={() => restart({ rule: 'bland' })}>Try Bland’s rule</Button>
        </Line>
      )}
      {step?.sum && <Arithmetic sum={step.sum} stale={stale} />}
      {step?.dictionary && <DictionaryTable dictionary={step.dictionary} index={step.index} stale={stale} />}
      <Section stale={stale}>
        {step?.groups.map((group) => (
          <GroupList key={group.title} group={group} />
        ))}
      </Section>
      {step?.inserted !== undefined && (
        <More summary="Compare the insertion orders">
          <OrderChart
            inserted={step.inserted}
            things={outline?.kind === 'V' ? 'Facets' : 'Vertices and rays'}
          />
        </More>
      )}
      {bySimplex && outline?.kind === 'H' && <ObjectiveField outline={outline} />}
    </PanelFrame>
  );
}
