import type { EditedText } from '../../../engine/formats/edits/actions.ts';
import { useStore } from '../../core/store.ts';
import { replaceText } from '../../core/text.ts';
import { announce } from '../../ui/messages.ts';

/** Takes a text that the worker has mended as one undo step, unless the user has changed theirs meanwhile. */
export async function applyMended(
  mending: Promise<(EditedText & { rounded?: boolean }) | undefined>,
  done: string,
) {
  const { revision } = useStore.getState();
  const mended = await mending;
  if (!mended || useStore.getState().revision !== revision) return;
  replaceText(mended.text);
  const remarks = [
    done,
    mended.rounded && 'This format has only decimals, so they were rounded outward.',
    mended.rewritten && 'The text has become algebra, since its format could not hold this change.',
    'Undo brings the old text back.',
  ];
  announce(remarks.filter(Boolean).join(' '));
}
