import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { useRequestWidth } from '../../ui/wanted-width.ts';
import { ObjectiveField } from '../../parts/ObjectiveField.tsx';
import { More, Note, PanelFrame, Section } from '../../parts/parts.tsx';
import { useStore } from '../../core/store.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { Arithmetic } from './Arithmetic.tsx';
import { Board, Reading } from './Board.tsx';
import { WalkExport } from './Exports.tsx';
import { GroupList } from './GroupList.tsx';
import { Offer } from './Offer.tsx';
import { OrderChart } from './OrderChart.tsx';
import { Player } from './Player.tsx';
import { PracticeBar, PracticeSettings } from './PracticeControls.tsx';
import { Settings } from './Settings.tsx';
import { NotationSettings } from './SimplexSettings.tsx';
import { TreeBoard, treeWidth } from './TreeBoard.tsx';
import { useAlgorithm, usePlayerInPanel, useStep, useTableauOnStage } from './use-step.ts';

export default function StepsPanel() {
  const { answer, step, obstacle } = useStep();
  const outline = useAnswer('text.outline', undefined).value;
  const float = useStore((state) => state.settings.arithmetic.kind === 'float');
  const algorithm = useAlgorithm();
  const bySimplex = algorithm === 'simplex';
  const playerInPanel = usePlayerInPanel();
  const onStage = useTableauOnStage(step);
  useRequestWidth(onStage ? 0 : step?.tree ? treeWidth(step.tree) : (step?.tableauWidth ?? 0));
  const { stale } = answer;
  const settings = <Settings outline={outline} eliminated={step?.eliminated} />;
  return (
    <>
      <PanelFrame title="Step through" actions={step && algorithm && <WalkExport algorithm={algorithm} />}>
        {bySimplex && <PracticeBar />}
        {!playerInPanel && settings}
        {float && <Note>The steps are exact, although the page is set to floating point.</Note>}
        <WorkStatus answer={answer} name="The walk-through" />
        {obstacle && outline && (
          <Offer obstacle={obstacle} variables={outline.order.map((j) => outline.variables[j])} />
        )}
        {step?.tableau && !onStage && <Board step={step} tableau={step.tableau} stale={stale} />}
        {step?.tree && !onStage && <TreeBoard step={step} tree={step.tree} stale={stale} />}
        {step?.sum && <Arithmetic sum={step.sum} stale={stale} />}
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
        {obstacle === 'no-objective' && outline && <ObjectiveField outline={outline} />}
        {playerInPanel && settings}
        {step?.tableau && <Reading tableau={step.tableau} />}
        {step?.tableau && <NotationSettings />}
        {bySimplex && <PracticeSettings />}
      </PanelFrame>
      {playerInPanel && step && <Player {...{ step, stale }} />}
    </>
  );
}
