import { count } from '../../../engine/formats/words.ts';
import { openPanel } from '../../core/panels.ts';
import { useStore } from '../../core/store.ts';
import { RowChips } from '../../parts/Chips.tsx';
import { Fact, Facts, More, Note, TextButton } from '../../parts/parts.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import type { LpAnswer } from './worker/lp.queries.ts';
import type { Route } from './worker/solution.ts';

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
  readonly route: Route;
  readonly onChange: (route: Route) => void;
}

export function Solver({ answer: { basis, pivots }, route, onChange }: SolverProps) {
  const exact = useStore((state) => state.settings.arithmetic.kind === 'exact');
  const phases = (Object.keys(PHASES) as (keyof typeof PHASES)[]).filter((phase) => pivots[phase] > 0);
  return (
    <More summary="How the solver found it">
      <Note>
        The solver works on the rows as they are, with no slack basis, so its pivots are not a textbook’s.{' '}
        <TextButton onClick={() => openPanel('steps', 'simplex')}>Step through the simplex method</TextButton>
      </Note>
      <Segmented
        label="Method"
        value={route.method ?? 'dual-simplex'}
        options={METHODS}
        onChange={(method) => onChange({ ...route, method })}
      />
      {exact && (
        <Checkbox
          checked={route.exactPivots ?? false}
          onChange={(exactPivots) => onChange({ ...route, exactPivots })}
        >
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
