import { useRef, useState } from 'react';
import { useStore } from '../../core/store.ts';
import { useTouch } from '../../core/touch.ts';
import { keyOf } from '../../core/transport/protocol.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import type { NamedNumbers } from '../../core/worker/text.queries.ts';
import { writeBriefly } from '../../../engine/numbers/decimals.ts';
import styles from './parameters.module.css';
import { isStop, nearestStop, scaleOf, valueAt } from './scale.ts';
import { slide, useSliding } from './slide.ts';

interface SliderProps {
  readonly read: NamedNumbers;
  readonly parameter: NamedNumbers['parameters'][number];
  readonly isUnreadable: boolean;
}

const release = () => useTouch.setState({ sliding: false });

function Slider({ read, parameter, isUnreadable }: SliderProps) {
  const { name, range, step } = parameter;
  const sliding = useSliding();
  const value = sliding?.wanted.get(name) ?? parameter.value;
  // A scale that came from the value would slide away under the pointer, so it stays while the value is on it.
  const stated = keyOf([range, step]);
  const [kept, keep] = useState(() => ({ stated, value, scale: scaleOf(parameter) }));
  if (kept.stated !== stated || (keyOf(kept.value) !== keyOf(value) && !isStop(kept.scale, value)))
    keep({ stated, value, scale: scaleOf({ ...parameter, value }) });
  const { scale } = kept;
  const undoStep = useRef({});
  const begin = () => (undoStep.current = {});
  const reading = isUnreadable ? writeBriefly(value) : parameter.reading.replace('-', '−');
  return (
    <label className={styles.slider}>
      <span className={styles.reading}>
        <var>{name}</var> = {reading}
      </span>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={reading}
        title={`From ${writeBriefly(scale.low)} to ${writeBriefly(scale.high)}`}
        max={scale.last}
        value={nearestStop(scale, value)}
        disabled={scale.last === 0 || (isUnreadable && !sliding)}
        onFocus={begin}
        onPointerDown={() => {
          begin();
          useTouch.setState({ sliding: true });
          for (const type of ['pointerup', 'pointercancel']) addEventListener(type, release, { once: true });
        }}
        onChange={(event) => slide(read, name, valueAt(scale, event.target.valueAsNumber), undoStep.current)}
      />
    </label>
  );
}

/** A slider for each number that `let` names. It edits that number in the text. */
export function ParameterSliders() {
  const { value: read, status } = useAnswer('text.parameters', undefined);
  const opened = useStore((state) => state.opened);
  if (!read) return null;
  return (
    <div key={opened} role="group" aria-label="Parameters" className={styles.sliders}>
      {read.parameters.map((parameter) =>
        parameter.isDerived ? (
          <p key={parameter.name} className={styles.slider}>
            <span className={styles.reading}>
              <var>{parameter.name}</var> = {parameter.reading.replace('-', '−')}
            </span>
          </p>
        ) : (
          <Slider key={parameter.name} {...{ read, parameter }} isUnreadable={status === 'unreadable'} />
        ),
      )}
    </div>
  );
}
