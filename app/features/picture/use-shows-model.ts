import { useState } from 'react';
import { useStore } from '../../core/store.ts';
import type { Answer } from '../../core/transport/use-answer.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import type { Shown } from '../../parts/worker/scene.queries.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { isModel, showsModel } from './model/when.ts';

const SLOW_MS = 350;
/** In more variables a conversion is not worth waiting for, even briefly. */
const MAX_AWAITED_VARIABLES = 50;

/**
 * Whether the stage shows the model in place of the polyhedron. While an answer is on its way the last choice stands,
 * so that typing does not switch between them.
 */
export function useShowsModel(outline: Outline | undefined, { status, fresh }: Answer<Shown>): boolean {
  const opened = useStore((state) => state.opened);
  const slow = useLasting(status === 'working', SLOW_MS);
  const [last, setLast] = useState<{ opened: number; variables: number; shows: boolean }>();
  if (!outline) return false;
  const variables = outline.variables.length;
  const before = last?.opened === opened && last.variables === variables ? last.shows : undefined;
  if (status === 'working' || status === 'unreadable')
    return (
      outline.kind === 'H' && (before ?? (isModel(outline) && (slow || variables > MAX_AWAITED_VARIABLES)))
    );
  const shows = showsModel(outline, fresh?.picture);
  if (shows !== before) setLast({ opened, variables, shows });
  return shows;
}
