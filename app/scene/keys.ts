import type { KeyboardEvent } from 'react';
import type { Kind } from '../../engine/model/representation.ts';
import type { Drawing } from '../../engine/drawing/drawing.ts';
import type { PieceKind } from '../../engine/drawing/packed.ts';
import { fitView, select, useStore } from '../core/store.ts';
import { nextTarget } from './links.ts';

export const KEY_HELP =
  'Arrow keys turn or pan, plus and minus zoom, 0 fits. V, E and F select the next vertex, edge or face.';

const PIECES: Partial<Record<string, PieceKind>> = { v: 'dots', e: 'strokes', f: 'polygons' };

export function followKey(event: KeyboardEvent, drawing: Drawing, inputKind: Kind): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === '0' || event.key === 'Home') fitView();
  if (event.key === 'Escape') select(null);
  const kind = PIECES[event.key.toLowerCase()];
  const next = kind && nextTarget(useStore.getState().selection, drawing, kind, inputKind, event.shiftKey);
  if (next) select(next);
}
