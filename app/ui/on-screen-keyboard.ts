import { isNarrow } from './use-narrow.ts';

/** A browser's own bars take less of the height than this, in pixels, and a keyboard more. */
const MIN_KEYBOARD_HEIGHT = 150;

/**
 * An on-screen keyboard covers the page without making it smaller. While one is up, the root element has
 * `data-keyboard`, and `--visible-top` and `--visible-height` give the part of the page that it leaves.
 */
export function followKeyboard(): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const root = document.documentElement;
  const follow = () => {
    // Zooming in shrinks the visual viewport too, by its scale.
    const height = viewport.height * viewport.scale;
    const isUp = isNarrow() && root.clientHeight - height > MIN_KEYBOARD_HEIGHT;
    root.toggleAttribute('data-keyboard', isUp);
    if (!isUp) return;
    root.style.setProperty('--visible-top', `${viewport.scale > 1 ? 0 : viewport.offsetTop}px`);
    root.style.setProperty('--visible-height', `${height}px`);
  };
  viewport.addEventListener('resize', follow);
  viewport.addEventListener('scroll', follow);
}
