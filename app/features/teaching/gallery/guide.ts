import { create } from 'zustand';
import { useStore } from '../../../core/store.ts';

/** What the strip under the header is about. `text` is the document as it was opened. */
export type Guide = { readonly id: string; readonly text: string } & (
  { readonly kind: 'example' } | { readonly kind: 'lesson'; readonly step: number }
);

export const useGuide = create<{ guide: Guide | null }>(() => ({ guide: null }));

/** The parameters of an address that opens it. */
export function queryOf(guide: Guide): URLSearchParams {
  const query = new URLSearchParams({ [guide.kind]: guide.id });
  if (guide.kind === 'lesson' && guide.step > 0) query.set('step', String(guide.step + 1));
  return query;
}

/** The address names a guide only while loading it again would bring back the same text. */
export function showInAddress(guide: Guide | null): void {
  const address = new URL(location.href);
  for (const name of ['example', 'lesson', 'step', 'gallery']) address.searchParams.delete(name);
  if (guide) queryOf(guide).forEach((value, name) => address.searchParams.set(name, value));
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}

export function setGuide(guide: Guide | null): void {
  useGuide.setState({ guide });
  showInAddress(guide);
}

useStore.subscribe(({ opened, text }, before) => {
  const { guide } = useGuide.getState();
  if (!guide) return;
  if (opened !== before.opened) setGuide(null);
  else if (text !== before.text) showInAddress(text === guide.text ? guide : null);
});
