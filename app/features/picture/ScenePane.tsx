import { CircleOff } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useLasting } from '../../ui/use-lasting.ts';
import { Notice } from '../../ui/Notice.tsx';
import { useStore } from '../../core/store.ts';
import { isBlank } from '../../core/text.ts';
import { DrawButton } from './touch/DrawButton.tsx';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { NewDrawingButton } from '../../parts/NewDrawingButton.tsx';
import { Label } from './controls/Label.tsx';
import { PictureView } from './PictureView.tsx';
import styles from './picture.module.css';
import { usePicture } from './use-picture.ts';
import { useShowsModel } from './use-shows-model.ts';

const ModelStage = lazy(() => import('./model/ModelStage.tsx'));

/** An answer that is replaced sooner than this is never called out of date, so typing does not flicker. */
const STALE_AFTER_MS = 350;
const INVITATION = 'Type inequalities or points, or start from the picture.';

export function ScenePane() {
  const { answer, outlook } = usePicture();
  const { value, stale, status, error } = answer;
  const blank = useStore(({ text }) => isBlank(text));
  // The headline says so when the cause is an error in the text.
  const outdated = useLasting(stale && status !== 'unreadable', STALE_AFTER_MS);
  // While the answer is long in coming, a picture of another space would only mislead.
  const outline = useAnswer('text.outline', undefined).value;
  const variables = outline?.variables ?? value?.variables;
  const shown = outdated && variables?.length !== value?.variables.length ? undefined : value;
  const reason =
    status === 'unreadable'
      ? 'the text has an error'
      : status === 'working'
        ? 'still working'
        : 'no answer for this text';
  const showsModel = useShowsModel(outline, answer) && !blank;
  const usual = shown?.picture && <PictureView {...{ shown, outlook, stale }} picture={shown.picture} />;

  return (
    <div className={styles.pane} data-testid="scene" data-status={status}>
      {showsModel && outline ? (
        <Suspense>
          <ModelStage outline={outline} usual={outdated ? undefined : usual} />
        </Suspense>
      ) : usual && !blank ? (
        usual
      ) : (
        <div className={styles.nothing} data-stale={stale && shown !== undefined}>
          {shown && !blank && <CircleOff aria-hidden />}
          <p>
            {blank ? (
              INVITATION
            ) : shown ? (
              <Label text={shown.caption} />
            ) : (
              status !== 'working' && `No picture: ${reason}.`
            )}
          </p>
          {blank && <NewDrawingButton />}
          {!blank && shown?.inputKind === 'V' && shown.variables.length === 2 && (
            <DrawButton penDown={false} />
          )}
        </div>
      )}
      {outdated && shown && !showsModel && (
        <p className={styles.outdated} role="status">
          Out of date: {reason}
        </p>
      )}
      {error?.code === 'internal' && (
        <Notice tone="danger">The picture could not be drawn. {error.message}</Notice>
      )}
    </div>
  );
}
