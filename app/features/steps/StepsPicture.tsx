import { Scan } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { DrawingView } from '../../scene/view/DrawingView.tsx';
import { HOME_CAMERA, type Camera } from '../../core/camera.ts';
import { useStore } from '../../core/store.ts';
import type { ReactNode } from 'react';
import { returnKeys } from './keys.ts';
import { Player } from './Player.tsx';
import styles from './stage.module.css';
import { useWalkthrough } from './state.ts';
import { Swatch } from './Swatch.tsx';
import { useProgress, useStep } from './use-step.ts';

const setCamera = (camera: Camera) => useWalkthrough.setState({ camera });

export default function StepsPicture({ usual }: { readonly usual: ReactNode }) {
  const showing = useStep();
  const camera = useWalkthrough((state) => state.camera);
  const perspective = useStore((state) => state.view.perspective);
  useProgress(showing);
  const { step, answer, obstacle } = showing;
  if (!step) return answer.status === 'working' && !obstacle ? null : usual;
  const { scene, tints, legend, caption } = step.picture;
  return (
    <div className={styles.pane} data-testid="steps" data-status={answer.status}>
      <div className={styles.area} data-stale={answer.stale} onClick={returnKeys}>
        <DrawingView
          scene={{ ...scene, perspective }}
          camera={camera}
          highlight={tints}
          onCamera={setCamera}
          label={`${step.title}. ${step.sentence} ${caption}`}
        />
        {caption && (
          <p className={styles.caption} data-testid="step-caption">
            {caption}
          </p>
        )}
      </div>
      <div className={styles.keys} onClick={returnKeys}>
        <ul aria-label="Legend" className={styles.legend}>
          {legend.map(({ role, shape, text }) => (
            <li key={role}>
              <Swatch {...{ role, shape }} />
              {text}
            </li>
          ))}
        </ul>
        <Button icon={Scan} label="Reset the view" onClick={() => setCamera(HOME_CAMERA)} />
      </div>
      <Player step={step} stale={answer.stale} />
    </div>
  );
}
