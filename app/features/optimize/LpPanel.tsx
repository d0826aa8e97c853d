import { useState } from 'react';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Cell, Main } from '../../parts/cells.tsx';
import { RowChips } from '../../parts/Chips.tsx';
import { Fact, Facts, More, Note, PanelFrame } from '../../parts/parts.tsx';
import { RowList } from '../../parts/RowList.tsx';
import { usePaging } from '../../parts/use-paging.ts';
import { useStore } from '../../core/store.ts';
import type { LpAnswer, Route } from './worker/lp.queries.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { ObjectiveField } from '../../parts/ObjectiveField.tsx';
import { count } from '../../../engine/formats/words.ts';
import { Outcome } from './Outcome.tsx';

const METHODS = [
  { value: 'dual-simplex', label: 'Dual simplex' },
  { value: 'criss-cross', label: 'Criss-cross' },
] as const;

const PHASES = {
  setup: 'Setting up',
  phaseOne: 'Phase one',
  phaseTwo: 'Phase two',
  crissCross: 'Criss-cross',
  repair: 'Exact repair',
};

interface SolverProps {
  readonly answer: LpAnswer;
  readonly route: Required<Route>;
  readonly onChange: (route: Required<Route>) => void;
}

function Solver({ answer: { basis, pivots }, route, onChange }: SolverProps) {
  const exact = useStore((state) => state.settings.arithmetic.kind === 'exact');
  const phases = (Object.keys(PHASES) as (keyof typeof PHASES)[]).filter((phase) => pivots[phase] > 0);
  return (
    <More
      summary={`Solved in ${count(
        phases.reduce((sum, phase) => sum + pivots[phase], 0),
        'pivot',
      )}`}
    >
      <Segmented
        label="Method"
        value={route.method}
        options={METHODS}
        onChange={(method) => onChange({ ...route, method })}
      />
      {exact && (
        <Checkbox checked={route.exactPivots} onChange={(exactPivots) => onChange({ ...route, exactPivots })}>
          Make every pivot in exact arithmetic
        </Checkbox>
      )}
      <Facts>
        {phases.map((phase) => (
          <Fact key={phase} name={PHASES[phase]}>
            {count(pivots[phase], 'pivot')}
          </Fact>
        ))}
        <Fact name="Basis">
          <RowChips rows={basis} />
        </Fact>
      </Facts>
    </More>
  );
}

export default function LpPanel() {
  const [route, setRoute] = useState<Required<Route>>({ method: 'dual-simplex', exactPivots: false });
  const outline = useAnswer('text.outline', undefined).value;
  const answer = useAnswer('lp.answer', outline?.objective ? route : null);
  const paging = usePaging(answer.value ? (outline?.rows ?? 0) : 0);
  const page = useAnswer('lp.rows', answer.value ? { route, ...paging.window } : null);
  const isRelaxation = outline?.isRelaxation ?? false;
  const [measure, multiplier] = outline?.kind === 'V' ? ['Value', 'Weight'] : ['Slack', 'Multiplier'];
  return (
    <PanelFrame title="Linear program">
      {outline && <ObjectiveField outline={outline} />}
      {!outline?.objective && <Note>Type an objective and press Enter. It becomes a line of the text.</Note>}
      {isRelaxation && outline?.objective && (
        <Note>
          This is an integer program, and only its linear relaxation is solved. The integer optimum may be
          worse, or there may be none.
        </Note>
      )}
      <WorkStatus answer={answer} name="The linear program" />
      {answer.value && <Outcome answer={answer.value} stale={answer.stale} isRelaxation={isRelaxation} />}
      {answer.value && outline?.kind === 'H' && (
        <Solver answer={answer.value} route={route} onChange={setRoute} />
      )}
      <RowList
        label={`${measure} and ${multiplier.toLowerCase()} of each row`}
        side="input"
        paging={paging}
        page={page}
        columns={
          <>
            <Main>Row</Main>
            <Cell>{measure}</Cell>
            <Cell>{multiplier}</Cell>
          </>
        }
      >
        {(row) => (
          <>
            <Main>{row.text}</Main> <Cell>{row.measure}</Cell> <Cell>{row.multiplier}</Cell>
          </>
        )}
      </RowList>
    </PanelFrame>
  );
}
