import { announce } from '../ui/messages.ts';
import { keepOpenDocument } from './storage/autosave.ts';
import { readName } from './storage/contents.ts';
import { useStore } from './store.ts';
import { openText } from './text.ts';

/** Opens a text that was worked out from the present one, with the same arithmetic and numbers. */
export function openDerived(title: string, text: string): void {
  const { arithmetic, numbers } = useStore.getState().settings;
  // The source stays within reach, even if it is an example that nobody has edited.
  keepOpenDocument();
  openText(`# ${title.replace(/\s+/g, ' ')}\n\n${text}`, readName(title), {
    settings: { arithmetic, numbers },
  });
  keepOpenDocument();
  announce(`Opened “${title}” as a new document.`, 'success');
}
