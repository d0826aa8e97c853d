import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';
import { Chip } from '../../parts/Chips.tsx';
import { useFollowUpLane } from './use-lane.ts';
import type { OptimalFace } from './worker/lp.queries.ts';

export function useOptimalFace(asking: boolean): Answer<OptimalFace | undefined> {
  const variables = useAnswer('text.outline', undefined).value?.variables.length;
  const lane = useFollowUpLane();
  return useAnswer('lp.face', asking && variables !== undefined ? undefined : null, lane);
}

/** Selects all the optimal points. */
export function FaceChip({ face: { rows, dimension } }: { readonly face: OptimalFace }) {
  return (
    <Chip prose target={{ kind: 'face', inputRows: rows, outputRows: [] }}>
      {['this point alone', 'a whole edge'].at(dimension) ?? `a whole face of dimension ${dimension}`}
    </Chip>
  );
}
