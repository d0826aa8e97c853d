import { useEffect, useReducer } from 'react';
import { isWorking, useWorking } from '../core/storage/pause.ts';

function mark(): void {
  document.documentElement.dataset.working = String(isWorking());
}

/**
 * Keeps `data-working` on the root element, for programs that drive the page. It is set as soon as the engine has
 * work, but cleared only after a render, when the answers are on the page and have asked what follows from them.
 * Effects run in order, so this goes last in the page.
 */
export function WorkingMark() {
  const [rests, countRest] = useReducer((count: number) => count + 1, 0);
  useEffect(() => useWorking.subscribe((working) => (working ? mark() : countRest())), []);
  useEffect(mark, [rests]);
  return null;
}
