import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { BLANK, mergeDrawings } from '../../../engine/drawing/drawing.ts';
import type { Levels } from '../../../engine/drawing/overlays/objective.ts';
import { HALF } from '../../../engine/numbers/decimals.ts';
import { add, compare, multiply, type Rational } from '../../../engine/numbers/rational.ts';
import { useStore } from '../../core/store.ts';
import { sameTarget } from '../../core/target.ts';
import type { Overlay } from '../../parts/worker/scene-overlay.ts';
import type { Outlook, Shown } from '../../parts/worker/scene.queries.ts';
import { useAnswer, type Answer } from '../../core/transport/use-answer.ts';

/** A level that an edit has left out of range gives way to the optimum, or to the middle. */
function levelWithin({ low, high, optimum }: Levels, chosen: Rational | null): Rational {
  if (chosen && compare(low, chosen) <= 0 && compare(chosen, high) <= 0) return chosen;
  return optimum ?? multiply(add(low, high), HALF);
}

/**
 * Everything that is drawn over the shape. Each part is a query of its own, so that moving one leaves the
 * others alone.
 *
 * @param explainHover a row under the pointer is explained like a selected one
 */
export function useOverlays(shown: Shown, outlook: Outlook, explainHover: boolean) {
  const {
    selection,
    hover,
    probe,
    level: chosen,
    ...view
  } = useStore(
    useShallow(
      ({ selection, hover, probe, level, view: { objective, redundancy, interior, ball, graph, weak } }) => ({
        ...{ selection, hover, probe, level },
        ...{ objective, redundancy, interior, ball, graph, weak },
      }),
    ),
  );
  const when = <More>(wanted: boolean, more: More) => (wanted ? { outlook, ...more } : null);
  const failures: string[] = [];
  const fitting = ({ value, error }: Answer<Overlay>) => {
    if (error) failures.push(`Some marks could not be drawn. ${error.message}`);
    return !error && value?.key === shown.key ? value : undefined;
  };

  const goal = useAnswer('scene-marks.objective', when(view.objective && shown.hasObjective, {}));
  const levels = goal.value?.levels;
  const level = levels && levelWithin(levels, chosen);
  const explained = explainHover && hover && !sameTarget(hover, selection) ? hover : selection;

  const objective = fitting(goal);
  const levelSet = fitting(useAnswer('scene-marks.level', level ? { outlook, level } : null));
  const spare = fitting(
    useAnswer('scene-rows.redundancy', when(view.redundancy && shown.inputKind === 'H' && !shown.lined, {})),
  );
  const lines = fitting(
    useAnswer('scene-rows.constraints', when(shown.lined === true, { redundancy: view.redundancy })),
  );
  const integers = fitting(
    useAnswer('scene-marks.integers', when(shown.hasIntegers, { withOptimum: view.objective })),
  );
  const inside = fitting(useAnswer('scene-marks.interior', when(view.interior, {})));
  const ball = fitting(useAnswer('scene-marks.ball', when(view.ball, {})));
  const graph = fitting(
    useAnswer('scene-marks.graph', when(view.graph !== 'none', { graph: view.graph, weak: view.weak })),
  );
  const focus = fitting(useAnswer('scene-marks.focus', explained && { outlook, target: explained }));
  const probed = fitting(useAnswer('scene-marks.probe', probe && { outlook, probe }));

  const drawing = useMemo(
    () =>
      mergeDrawings(
        [lines, spare, levelSet, focus, graph, objective, integers, ball, inside, probed].map(
          (part) => part?.drawing ?? BLANK,
        ),
      ),
    [lines, spare, levelSet, focus, graph, objective, integers, ball, inside, probed],
  );
  const namesOptimum = goal.value?.namesOptimum;
  return {
    drawing,
    /** Where a label names the optimum's coordinates. */
    namedOptimum: namesOptimum
      ? objective?.drawing.dots.find(({ role }) => role === 'optimum')?.at
      : undefined,
    levels,
    level,
    focus: focus?.drawing,
    probe: probed?.drawing,
    omitted: failures.at(0) ?? graph?.omitted ?? integers?.omitted ?? ball?.omitted ?? spare?.omitted,
  };
}

export type Overlays = ReturnType<typeof useOverlays>;
