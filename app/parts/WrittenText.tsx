import type { Written } from '../core/worker/writing.ts';
import styles from './panel.module.css';

/** A rounded form is underlined, tells its exact value on hover, and is copied exactly. */
export function WrittenText({ value: { exact, rounded } }: { readonly value: Written }) {
  if (rounded === undefined) return exact;
  return (
    <span className={styles.rounded} title={`Exactly ${exact}`} data-exact={exact}>
      {rounded}
    </span>
  );
}

const enclosing = (node: Node) =>
  (node instanceof Element ? node : node.parentElement)?.closest('[data-exact]');

/** For the document's `copy` event: puts exact values in the place of the rounded ones that are selected. */
export function copyExactly(event: ClipboardEvent): void {
  const selection = getSelection();
  if (event.defaultPrevented || !event.clipboardData || !selection || selection.isCollapsed) return;
  const range = selection.getRangeAt(0).cloneRange();
  const [first, last] = [range.startContainer, range.endContainer].map(enclosing);
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  const copy = document.createElement('div');
  copy.append(range.cloneContents());
  const rounded = copy.querySelectorAll<HTMLElement>('[data-exact]');
  if (rounded.length === 0) return;
  for (const element of rounded) element.textContent = element.dataset.exact ?? '';
  // Only text that is laid out has its line breaks and tabs.
  document.body.append(copy);
  event.clipboardData.setData('text/plain', copy.innerText);
  copy.remove();
  event.preventDefault();
}
