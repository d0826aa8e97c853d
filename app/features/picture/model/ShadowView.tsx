import { Scan } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { isStretched } from '../../../../engine/drawing/frame.ts';
import { list } from '../../../../engine/formats/words.ts';
import { HOME_CAMERA, recentred } from '../../../core/camera.ts';
import { useStore } from '../../../core/store.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';
import { Tag, TextButton } from '../../../parts/parts.tsx';
import { WorkStatus } from '../../../parts/WorkStatus.tsx';
import { cameraFor } from '../../../scene/camera.ts';
import { ExportMenu } from '../../../scene/export/ExportMenu.tsx';
import { offerOf } from '../../../scene/export/offer.ts';
import { DrawingView } from '../../../scene/view/DrawingView.tsx';
import { Button } from '../../../ui/Button.tsx';
import { useSize } from '../../../ui/use-size.ts';
import { AxisChoices } from '../controls/LensControls.tsx';
import picture from '../picture.module.css';
import { coordinatesHelp, withVertexLabels } from '../vertex-labels.ts';
import type { ShownShadow } from '../worker/shadow.queries.ts';
import { choose, useChoices } from './choices.ts';
import styles from './model.module.css';

/** Linear programs. Each round starts afresh, so it is given several times as many as the last. */
const FIRST_BUDGET = 16;
const BUDGET_GROWTH = 6;
const UNASKED_ROUNDS = 3;

function Drawn({ shadow, stale }: { readonly shadow: ShownShadow; readonly stale: boolean }) {
  const { picture: drawn, overlay, axisNames } = shadow;
  const [turned, setCamera] = useState(HOME_CAMERA);
  const area = useRef<HTMLDivElement>(null);
  const drawing = useMemo(
    () => withVertexLabels(drawn.drawing, { coordinates: coordinatesHelp(drawn), numbers: false }),
    [drawn],
  );
  const scene = { space: drawn.space, drawing, overlay, axisNames };
  const camera = cameraFor(turned, drawn);
  const caption = `The shadow on ${list(axisNames)}${shadow.complete ? '' : ', incomplete'}.`;
  const size = useSize(area);
  return (
    <div ref={area} className={picture.area} data-stale={stale}>
      <DrawingView {...{ scene, camera }} onCamera={setCamera} label={caption} />
      <div className={styles.corner}>
        <Button icon={Scan} label="Fit the shape" onClick={() => setCamera(recentred(turned))} />
        <ExportMenu
          label="Export the picture"
          offer={offerOf(drawn, () => ({ picture: drawn, size, caption, camera, scene }))}
        />
      </div>
    </div>
  );
}

/** The true shadow on two or three variables, grown from inside by linear programs. */
export function ShadowView({ outline: { variables, order, objective } }: { readonly outline: Outline }) {
  const optimum = useAnswer('model.optimum', objective ? undefined : null, 'lp');
  const point = optimum.fresh?.point;
  const axes = useChoices((choices) => choices.axes);
  const keep = useMemo(() => {
    const chosen = [...new Set(axes)].map((name) => variables.indexOf(name)).filter((j) => j >= 0);
    // The variables that the optimum uses are the likeliest to be of interest.
    const used = order.filter((j) => optimum.value?.point.at(j)?.num);
    return [...new Set([...chosen, ...used, ...order])].slice(0, chosen.length > 2 ? 3 : 2);
  }, [axes, variables, order, optimum.value]);
  const question = `${useStore((state) => state.revision)} ${keep.join()}`;
  const [reached, setReached] = useState({ question, round: 0 });
  const round = reached.question === question ? reached.round : 0;
  const programs = FIRST_BUDGET * BUDGET_GROWTH ** round;
  const answer = useAnswer(
    'shadow.picture',
    optimum.status === 'working'
      ? null
      : { variables: keep, programs, optimum: point && keep.map((j) => point[j]) },
  );
  const shadow = answer.value;
  const goOn = () => setReached({ question, round: round + 1 });
  const isPartial = answer.fresh?.complete === false;
  if (isPartial && round + 1 < UNASKED_ROUNDS) goOn();
  return (
    <>
      {shadow ? (
        <Drawn key={shadow.axisNames.join()} shadow={shadow} stale={answer.stale && round === 0} />
      ) : (
        <div className={picture.nothing} />
      )}
      <div className={styles.foot}>
        {shadow && (
          <p className={styles.caption} data-testid="caption">
            {!shadow.complete && <Tag tone="warning">Incomplete</Tag>}{' '}
            {shadow.complete ? 'All the values' : 'Some of the values'} that {list(shadow.axisNames)} can take
            together.
            {isStretched(shadow.picture.space.frame) && ' The axes have different scales.'}{' '}
            {isPartial && <TextButton onClick={goOn}>Go on</TextButton>}
          </p>
        )}
        <div className={picture.lens}>
          <AxisChoices
            {...{ keep, variables }}
            onChange={(kept) => choose({ axes: kept.map((j) => variables[j]) })}
          />
        </div>
        <WorkStatus answer={answer} name="The shadow" />
      </div>
    </>
  );
}
