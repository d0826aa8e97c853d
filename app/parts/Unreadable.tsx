import { useStore } from '../core/store.ts';
import { isBlank } from '../core/text.ts';

/** Why a panel has nothing to say of a text that cannot be read. */
export function Unreadable() {
  const blank = useStore(({ text }) => isBlank(text));
  return blank ? 'The answer appears here as you type.' : 'Mend the error in the text first.';
}
