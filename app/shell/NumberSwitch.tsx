import { setSettings, useStore } from '../core/store.ts';
import { useAnswer } from '../core/transport/use-answer.ts';
import { Segmented } from '../ui/Segmented.tsx';
import { useNarrow } from '../ui/use-narrow.ts';

const STYLES = [
  { value: 'fractions', label: 'Fractions', short: '1/2' },
  { value: 'decimals', label: 'Decimals', short: '0.5' },
] as const;

/** Until the user chooses, answers are in decimals if the text is. Floating point has no fractions to show. */
export function NumberSwitch() {
  const { numbers, arithmetic } = useStore((state) => state.settings);
  const hasDecimals = useAnswer('text.outline', undefined).value?.hasDecimals;
  const narrow = useNarrow();
  if (arithmetic.kind === 'float') return null;
  return (
    <Segmented
      label="Numbers"
      value={numbers ?? (hasDecimals ? 'decimals' : 'fractions')}
      options={STYLES}
      compact={narrow}
      onChange={(numbers) => setSettings({ numbers })}
    />
  );
}
