import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { ObjectiveField } from '../../parts/ObjectiveField.tsx';
import { More, Note, PanelFrame } from '../../parts/parts.tsx';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Button } from '../../ui/Button.tsx';
import { CornerTable } from './CornerTable.tsx';
import { DualSection } from './DualSection.tsx';
import { IntegerOutcome } from './IntegerOutcome.tsx';
import { Outcome } from './Outcome.tsx';
import { PlotSection } from './PlotSection.tsx';
import { ProofSection } from './ProofSection.tsx';
import { Solver } from './Solver.tsx';
import { Tables } from './Tables.tsx';
import type { Route } from './worker/solution.ts';

/** In more variables, a program may have far more corners than anyone would read. */
const MAX_CORNER_VARIABLES = 3;

export default function LpPanel() {
  const [route, setRoute] = useState<Route>({});
  // The answer leads, unless the objective is being typed here.
  const [editing, setEditing] = useState(false);
  const outline = useAnswer('text.outline', undefined).value;
  const answer = useAnswer('lp.answer', outline?.objective ? route : null);
  const { value, stale } = answer;
  const optimal = value?.verdict.status === 'optimal';
  const edit = outline?.objective && (
    <Button variant="quiet" icon={Pencil} aria-expanded={editing} onClick={() => setEditing(!editing)}>
      Objective
    </Button>
  );
  return (
    <PanelFrame title={outline?.isRelaxation ? 'Integer program' : 'Linear program'} actions={edit}>
      {outline && (editing || !outline.objective) && (
        <div onFocus={() => setEditing(true)}>
          <ObjectiveField outline={outline} />
        </div>
      )}
      {!outline?.objective && <Note>Type an objective and press Enter. It becomes a line of the text.</Note>}
      <WorkStatus answer={answer} name="The linear program" />
      {outline && value && (
        <>
          {outline.isRelaxation && value.values && <IntegerOutcome />}
          <Outcome answer={value} stale={stale} />
          {value.values ? (
            <Tables
              {...{ outline, route, optimal, stale }}
              values={value.values}
              degenerate={value.degenerate ?? false}
            />
          ) : (
            <ProofSection route={route} optimal={false} />
          )}
          {outline.variables.length <= MAX_CORNER_VARIABLES && (
            <More
              summary={`The objective at each corner${outline.isRelaxation ? ' of the relaxation' : ''}`}
              topic="corners"
            >
              <CornerTable variables={outline.variables} />
            </More>
          )}
          {optimal && (
            <More summary="Why nothing does better">
              <ProofSection route={route} optimal />
            </More>
          )}
          <More summary={outline.isRelaxation ? 'The dual of the relaxation' : 'The dual'} topic="dual">
            {outline.kind === 'H' ? (
              <DualSection route={route} />
            ) : (
              <Note>
                Points and rays have no right sides, and so no dual or shadow prices. Move the inequalities
                from Result into the editor first.
              </Note>
            )}
          </More>
          {outline.kind === 'H' && (
            <More
              summary={`The ${outline.isRelaxation ? 'relaxed ' : ''}optimum against a cost or right side`}
              topic="plot"
            >
              <PlotSection />
            </More>
          )}
          {outline.kind === 'H' && <Solver answer={value} route={route} onChange={setRoute} />}
        </>
      )}
    </PanelFrame>
  );
}
