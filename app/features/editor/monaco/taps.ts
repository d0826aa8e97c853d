import type { Editor, monaco } from './monaco.ts';

/** In pixels. A finger that moves farther is scrolling. */
const TAP_SLACK = 10;

/** Monaco keeps touches to itself, and reports no mouse event for a tap. */
export function onTap(
  editor: Editor,
  listener: (target: monaco.editor.IMouseTarget) => void,
): monaco.IDisposable {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const element = editor.getDomNode();
  let press: PointerEvent | undefined;
  element?.addEventListener(
    'pointerdown',
    (event) => (press = event.pointerType === 'mouse' ? undefined : event),
    options,
  );
  element?.addEventListener(
    'pointerup',
    ({ pointerId, clientX, clientY }) => {
      if (
        press?.pointerId !== pointerId ||
        Math.hypot(clientX - press.clientX, clientY - press.clientY) > TAP_SLACK
      )
        return;
      const target = editor.getTargetAtClientPoint(clientX, clientY);
      if (target) listener(target);
    },
    options,
  );
  return { dispose: () => listening.abort() };
}
