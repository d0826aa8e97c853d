import { useLayoutEffect, type RefObject } from 'react';

/**
 * Keeps the first child of `area` where it is on screen. The sentence above the picture and the caption below
 * it grow and shrink with the polyhedron, and would otherwise move the picture from under the pointer.
 */
export function usePinned(area: RefObject<HTMLElement | null>, pinned: boolean): void {
  useLayoutEffect(() => {
    const parent = area.current;
    const child = parent?.firstElementChild;
    if (!pinned || !parent || !(child instanceof HTMLElement)) return;
    let place = parent.getBoundingClientRect();
    let windowHeight = innerHeight;
    const observer = new ResizeObserver(() => {
      const now = parent.getBoundingClientRect();
      if (now.width !== place.width || innerHeight !== windowHeight)
        [place, windowHeight] = [now, innerHeight];
      child.style.top = `${place.top - now.top}px`;
      child.style.height = `${place.height}px`;
    });
    observer.observe(parent);
    parent.style.setProperty('overflow', 'clip');
    return () => {
      observer.disconnect();
      parent.style.removeProperty('overflow');
      child.style.top = child.style.height = '';
    };
  }, [area, pinned]);
}
