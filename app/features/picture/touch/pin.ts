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
    const measure = () => ({ box: parent.getBoundingClientRect(), windowHeight: innerHeight });
    let before = measure();
    let { top } = before.box;
    const pin = () => {
      const now = measure();
      const resized = now.box.width !== before.box.width || now.windowHeight !== before.windowHeight;
      if (resized) [before, top] = [now, now.box.top];
      child.style.top = `${top - now.box.top}px`;
      child.style.height = `${before.box.height}px`;
    };
    const section = parent.closest('section') ?? parent;
    const observer = new ResizeObserver(pin);
    // On a narrow page the picture keeps its size, and is pushed down by what grows around it.
    for (const element of [parent, section]) observer.observe(element);
    // Sizes are observed only at the next frame, and a pointer event may come sooner.
    const changes = new MutationObserver(pin);
    changes.observe(section, { subtree: true, childList: true, characterData: true });
    const followScroll = () => (top = child.getBoundingClientRect().top);
    addEventListener('scroll', followScroll);
    parent.style.setProperty('overflow', 'clip');
    return () => {
      observer.disconnect();
      changes.disconnect();
      removeEventListener('scroll', followScroll);
      parent.style.removeProperty('overflow');
      child.style.top = child.style.height = '';
    };
  }, [area, pinned]);
}
