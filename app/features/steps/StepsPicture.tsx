import { Network, Pentagon, Scan, Table2 } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { useRequestWidth } from '../../ui/wanted-width.ts';
import { DrawingView } from '../../scene/view/DrawingView.tsx';
import { HOME_CAMERA, type Camera } from '../../core/camera.ts';
import { useStore } from '../../core/store.ts';
import { useRef, type ReactNode } from 'react';
import { Board } from './Board.tsx';
import { PictureExport } from './Exports.tsx';
import { returnKeys } from './keys.ts';
import { Player } from './Player.tsx';
import styles from './stage.module.css';
import { useWalkthrough } from './state.ts';
import { Swatch } from './Swatch.tsx';
import { TreeBoard } from './TreeBoard.tsx';
import { usePlayerInPanel, useProgress, useStep, useTableauOnStage } from './use-step.ts';
import type { Step } from './worker/step.ts';

const setCamera = (camera: Camera) => useWalkthrough.setState({ camera });
const putTableauOnStage = (tableauOnStage: boolean) => useWalkthrough.setState({ tableauOnStage });

interface ViewProps {
  readonly step: Step;
  readonly stale: boolean;
}

function Picture({ step, stale }: ViewProps) {
  const camera = useWalkthrough((state) => state.camera);
  const perspective = useStore((state) => state.view.perspective);
  const area = useRef<HTMLDivElement>(null);
  const { scene, tints, legend, caption } = step.picture;
  return (
    <>
      <div ref={area} className={styles.area} data-stale={stale} onClick={returnKeys}>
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
        {step.tableau && (
          <Button icon={Table2} label="Show the tableau here" onClick={() => putTableauOnStage(true)} />
        )}
        {step.tree && (
          <Button icon={Network} label="Show the tree here" onClick={() => putTableauOnStage(true)} />
        )}
        <Button icon={Scan} label="Reset the view" onClick={() => setCamera(HOME_CAMERA)} />
        <PictureExport {...{ step, area }} />
      </div>
    </>
  );
}

export default function StepsPicture({ usual }: { readonly usual: ReactNode }) {
  const showing = useStep();
  useProgress(showing);
  const { step, answer, obstacle } = showing;
  const { status, stale } = answer;
  const onStage = useTableauOnStage(step);
  useRequestWidth(onStage ? (step?.tableauWidth ?? 0) : 0, 'stage');
  const playerInPanel = usePlayerInPanel();
  if (!step) return (status === 'working' || status === 'idle') && !obstacle ? null : usual;
  return (
    <div
      className={styles.pane}
      data-testid="steps"
      data-status={status}
      data-hides-headline={onStage || step.hidesAnswer === true}
    >
      {onStage ? (
        <>
          <div className={styles.board}>
            {step.tableau && <Board tableau={step.tableau} {...{ step, stale }} />}
            {step.tree && <TreeBoard tree={step.tree} {...{ step, stale }} />}
          </div>
          <div className={styles.keys} onClick={returnKeys}>
            <Button variant="quiet" icon={Pentagon} onClick={() => putTableauOnStage(false)}>
              Show the picture
            </Button>
          </div>
        </>
      ) : (
        <Picture {...{ step, stale }} />
      )}
      {!playerInPanel && <Player {...{ step, stale }} />}
    </div>
  );
}
