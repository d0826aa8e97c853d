import type { ReactNode } from 'react';
import { useStore } from '../../../core/store.ts';
import { useAnswer } from '../../../core/transport/use-answer.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { choose, useChoices, type ModelView } from './choices.ts';
import { ConflictView } from './ConflictView.tsx';
import styles from './model.module.css';
import { PatternView } from './PatternView.tsx';
import { RangesView } from './RangesView.tsx';
import { ShadowView } from './ShadowView.tsx';
import { VariableNote } from './VariableNote.tsx';

const LABELS: Record<ModelView, string> = {
  conflict: 'Conflict',
  matrix: 'Matrix',
  ranges: 'Ranges',
  shadow: 'Shadow',
};

interface ModelStageProps {
  readonly outline: Outline;
  /** The polyhedron's own picture, if it was converted. Its faces are linked, so it is the better shadow. */
  readonly usual?: ReactNode;
}

/** The picture for high dimensions: the model itself, in one of a few views. */
export default function ModelStage({ outline, usual }: ModelStageProps) {
  const isEmpty = useAnswer('shape.summary', undefined).value?.shape.dimension === -1;
  const hasLens = useStore(({ view }) => view.lens !== null);
  const opened = useStore((state) => state.opened);
  const chosen = useChoices(({ view }) => view);
  const views: ModelView[] = isEmpty
    ? ['conflict', 'matrix', ...(usual ? (['shadow'] as const) : [])]
    : ['matrix', 'ranges', 'shadow'];
  const view = views.find((name) => name === chosen) ?? (hasLens && usual && !isEmpty ? 'shadow' : views[0]);
  const options = views.map((value) => ({
    value,
    label: isEmpty && value === 'shadow' ? 'Planes' : LABELS[value],
  }));
  return (
    <>
      <div className={styles.switch}>
        <Segmented
          label="Picture of the model"
          value={view}
          options={options}
          onChange={(view) => choose({ view })}
        />
      </div>
      {view === 'conflict' && <ConflictView key={opened} />}
      {view === 'matrix' && <PatternView key={opened} {...{ outline, isEmpty }} />}
      {view === 'ranges' && <RangesView key={opened} outline={outline} />}
      {view === 'shadow' && (usual ?? <ShadowView key={opened} outline={outline} />)}
      <VariableNote outline={outline} />
    </>
  );
}
