import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { Tag } from '../../parts/parts.tsx';
import { count as written } from '../../../engine/formats/words.ts';
import type { Step } from './worker/step.ts';
import { PLAYER_ID, returnKeys, useStepKeys } from './keys.ts';
import { goTo, move, togglePlay, useWalkthrough } from './state.ts';
import styles from './stage.module.css';

/** The step's sentence, and the controls that move through the steps. */
export function Player({ step, stale }: { readonly step: Step; readonly stale: boolean }) {
  const { count, title, callout, sentence } = step;
  const index = useWalkthrough((state) => Math.min(state.index, count - 1));
  const playing = useWalkthrough((state) => state.playing);
  useStepKeys(count);
  return (
    <div id={PLAYER_ID} role="group" aria-label="Walk-through" tabIndex={-1} className={styles.player}>
      <div role="status" tabIndex={0} className={styles.telling} data-stale={stale} data-step={step.index}>
        <p className={styles.title}>
          <strong>{title}</strong>
          {callout && <Tag tone={callout.tone}>{callout.text}</Tag>}
        </p>
        <p className={styles.sentence} data-testid="step-sentence">
          {sentence}
        </p>
      </div>
      <div className={styles.transport} onClick={returnKeys}>
        <Button
          icon={ChevronLeft}
          label="Back"
          aria-keyshortcuts="ArrowLeft"
          aria-disabled={index === 0}
          onClick={() => move(-1, count)}
        />
        <Button
          variant="primary"
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          aria-keyshortcuts="Space"
          disabled={count < 2}
          onClick={() => togglePlay(count)}
        />
        <Button
          icon={ChevronRight}
          label="Forward"
          aria-keyshortcuts="ArrowRight"
          aria-disabled={index === count - 1}
          onClick={() => move(1, count)}
        />
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${index + 1} of ${count}`}
          min={1}
          max={count}
          value={index + 1}
          onChange={(event) => goTo(event.target.valueAsNumber - 1, count)}
        />
        <span
          className={styles.counter}
          style={{ minWidth: `${2 * written(count).length + 2}ch` }}
          data-testid="step-counter"
        >
          {written(index + 1)} / {written(count)}
        </span>
      </div>
    </div>
  );
}
