import type { KeyboardEvent } from 'react';
import type { Kind } from '../../engine/model/representation.ts';
import type { Drawing } from '../../engine/drawing/drawing.ts';
import { fitView, select, useStore } from '../core/store.ts';
import { sameTarget } from '../core/target.ts';
import { targetOf } from './links.ts';

export const KEY_HELP =
  'Arrow keys turn or pan, plus and minus zoom, 0 fits. V, E and F select the next vertex, edge or face.';

const PIECES: Partial<Record<string, 'dots' | 'strokes' | 'polygons'>> = {
  v: 'dots',
  e: 'strokes',
  f: 'polygons',
};

export function followKey(event: KeyboardEvent, drawing: Drawing, inputKind: Kind): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === '0' || event.key === 'Home') fitView();
  if (event.key === 'Escape') select(null);
  const kind = PIECES[event.key.toLowerCase()];
  const targets = kind ? drawing[kind].flatMap(({ link }) => (link ? [targetOf(link, inputKind)] : [])) : [];
  if (event.shiftKey) targets.reverse();
  const current = targets.findLastIndex((target) => sameTarget(target, useStore.getState().selection));
  if (targets.length > 0) select(targets[(current + 1) % targets.length]);
}
