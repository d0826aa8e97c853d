import type { Levels } from '../../../../engine/drawing/overlays/objective.ts';
import { compare, type Rational } from '../../../../engine/numbers/rational.ts';
import { setLevel } from '../../../core/store.ts';
import { ExactSlider } from './ExactSlider.tsx';

interface LevelSliderProps {
  readonly levels: Levels;
  readonly level: Rational;
  readonly decimals: boolean;
}

/** Slid back to the optimum, the level follows the optimum again as the text changes. */
export function LevelSlider({ levels, level, decimals }: LevelSliderProps) {
  const { low, high, optimum } = levels;
  const onChange = (value: Rational) => setLevel(optimum && compare(value, optimum) === 0 ? null : value);
  return <ExactSlider label="Level" value={level} {...{ low, high, decimals, onChange }} />;
}
