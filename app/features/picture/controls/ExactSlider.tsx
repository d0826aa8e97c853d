import { nearestInteger, roundStep, writeBriefly } from '../../../../engine/numbers/decimals.ts';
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

interface ExactSliderProps {
  readonly label: string;
  readonly low: Rational;
  readonly high: Rational;
  readonly value: Rational;
  readonly onChange: (value: Rational) => void;
}

/** Stops at the two ends exactly, and at round numbers between them. */
export function ExactSlider({ label, low, high, value, onChange }: ExactSliderProps) {
  const fixed = compare(low, high) >= 0;
  const { size } = roundStep(fixed ? integer(1n) : multiply(subtract(high, low), fraction(1n, 100n)));
  const first = floor(divide(low, size));
  const last = fixed ? 0 : Number(ceiling(divide(high, size)) - first);
  const valueAt = (stop: number) =>
    stop === 0 ? low : stop === last ? high : multiply(integer(first + BigInt(stop)), size);
  const nearest = clamp(Number(nearestInteger(divide(value, size)) - first), 1, last - 1);
  const stop = compare(value, low) <= 0 ? 0 : compare(value, high) >= 0 ? last : nearest;
  return (
    <label className={styles.slider}>
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={writeBriefly(value)}
        max={last}
        value={stop}
        disabled={fixed}
        onChange={(event) => onChange(valueAt(event.target.valueAsNumber))}
      />
      <span className={styles.reading}>{writeBriefly(value)}</span>
    </label>
  );
}
