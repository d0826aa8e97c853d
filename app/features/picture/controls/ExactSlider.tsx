import { labeller, shownText } from '../../../../engine/drawing/labels.ts';
import { nearestInteger, roundStep } from '../../../../engine/numbers/decimals.ts';
import {
  ceiling,
  compare,
  divide,
  floor,
  fraction,
  integer,
  multiply,
  subtract,
  type Rational,
} from '../../../../engine/numbers/rational.ts';
import styles from '../picture.module.css';
import { clamp } from '../../../core/camera.ts';
import { Label } from './Label.tsx';

interface ExactSliderProps {
  readonly label: string;
  readonly low: Rational;
  readonly high: Rational;
  readonly value: Rational;
  readonly decimals: boolean;
  readonly onChange: (value: Rational) => void;
}

/** Stops at the two ends exactly, and at round numbers between them. */
export function ExactSlider({ label, low, high, value, decimals, onChange }: ExactSliderProps) {
  const fixed = compare(low, high) >= 0;
  const { size } = roundStep(fixed ? integer(1n) : multiply(subtract(high, low), fraction(1n, 100n)));
  const first = floor(divide(low, size));
  const last = fixed ? 0 : Number(ceiling(divide(high, size)) - first);
  const valueAt = (stop: number) =>
    stop === 0 ? low : stop === last ? high : multiply(integer(first + BigInt(stop)), size);
  const nearest = clamp(Number(nearestInteger(divide(value, size)) - first), 1, last - 1);
  const stop = compare(value, low) <= 0 ? 0 : compare(value, high) >= 0 ? last : nearest;
  const reading = labeller({ decimals })(({ number }) => number(value));
  return (
    <label className={styles.slider}>
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={shownText(reading)}
        max={last}
        value={stop}
        disabled={fixed}
        onChange={(event) => onChange(valueAt(event.target.valueAsNumber))}
      />
      <span className={styles.reading}>
        <Label text={reading} />
      </span>
    </label>
  );
}
