import { fieldsOf } from './contents.ts';

/** Long enough for a page that is being reloaded to let go. */
const CLAIM_WITHIN_MS = 500;

export type Release = () => void;

/**
 * The right to change a stored document, which one tab has at a time. Undefined if another tab has it.
 * Without Web Locks, as over plain http, every tab gets it and only the stamps keep texts apart.
 */
export function claim(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    const unlocked = () => resolve(() => undefined);
    if (!navigator.locks) return unlocked();
    const signal = AbortSignal.timeout(CLAIM_WITHIN_MS);
    navigator.locks
      .request(`facetry.document.${id}`, { signal }, () => new Promise<void>(resolve))
      .catch(() => (signal.aborted ? resolve(undefined) : unlocked()));
  });
}

export type News =
  | { readonly kind: 'saved' | 'deleted'; readonly id: string }
  | { readonly kind: 'renamed'; readonly id: string; readonly name: string };

let channel: BroadcastChannel | undefined;

export function tellOtherTabs(news: News): void {
  channel?.postMessage(news);
}

export function hearOtherTabs(hear: (news: News) => void): void {
  try {
    channel = new BroadcastChannel('facetry.documents');
  } catch {
    // Firefox refuses the channel where it blocks storage, and then there is no news.
    return;
  }
  channel.onmessage = ({ data }) => {
    const { kind, id, name } = fieldsOf(data);
    if (typeof id !== 'string') return;
    if (kind === 'saved' || kind === 'deleted') hear({ kind, id });
    if (kind === 'renamed' && typeof name === 'string') hear({ kind, id, name });
  };
}
