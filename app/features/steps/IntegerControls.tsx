import { Line } from '../../parts/parts.tsx';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/fields.tsx';
import { focusPlayer } from './keys.ts';
import { chooseOption, restart, useWalkthrough } from './state.ts';
import type { Step } from './worker/step.ts';

const NODE_RULES = [
  { value: 'best-bound', label: 'Best bound first' },
  { value: 'depth-first', label: 'Depth first' },
  { value: 'student', label: 'I pick the branches' },
] as const;

const CUT_RULES = [
  { value: 'largest-fraction', label: 'Largest fraction' },
  { value: 'student', label: 'I pick the rows' },
] as const;

/** A line of the settings' grid. */
export function IntegerSettings({ algorithm }: { readonly algorithm: 'branch-and-bound' | 'gomory' }) {
  const nodeRule = useWalkthrough((state) => state.nodeRule);
  const cutRule = useWalkthrough((state) => state.cutRule);
  return (
    <>
      <span>Rule</span>
      {algorithm === 'gomory' ? (
        <Select
          label="Rule"
          value={cutRule}
          options={CUT_RULES}
          onChange={(cutRule) => restart({ cutRule })}
        />
      ) : (
        <Select
          label="Rule"
          value={nodeRule}
          options={NODE_RULES}
          onChange={(nodeRule) => restart({ nodeRule })}
        />
      )}
    </>
  );
}

/** The branches or rows that a student may take at this step. */
export function OptionButtons({
  step: { index, options },
  stale,
}: {
  readonly step: Step;
  readonly stale: boolean;
}) {
  if (!options) return null;
  return (
    <div role="group" aria-label="Your choice">
      <Line>
        <span>{options.prompt}</span>
        {options.choices.map(({ label, choice }) => (
          <Button
            key={label}
            onClick={() => {
              if (stale) return;
              chooseOption(index, options.turn, choice);
              focusPlayer();
            }}
          >
            {label}
          </Button>
        ))}
      </Line>
    </div>
  );
}
