import { oneOf } from '../../../core/storage/contents.ts';

export const LINK_PREFIX = '#link=';

/** What an embedded page shows: the picture alone, the text beside it, or the panels too. */
export const EMBEDS = ['picture', 'text', 'all'] as const;
export type Embed = (typeof EMBEDS)[number];

export const hasLink = () => location.hash.startsWith(LINK_PREFIX);
export const hasServedFile = () => new URLSearchParams(location.search).get('open') === 'served';
/** The gallery opens these once the page is there. */
export const hasExample = () => /[?&](?:example|lesson)=/.test(location.search);

export function embedOfAddress(): Embed | undefined {
  const asked = new URLSearchParams(location.search).get('embed');
  return asked === null ? undefined : (oneOf(EMBEDS, asked) ?? 'picture');
}

export function addressOf(fragment: string, embed?: Embed): string {
  const url = new URL(location.href);
  url.search = embed ? `embed=${embed}` : '';
  url.hash = fragment;
  return url.href;
}

/** Takes the link or the served file out of the address, so that a reload does not open it again. */
export function clearAddress({ keepLink = false } = {}): void {
  const url = new URL(location.href);
  if (hasLink() && !keepLink) url.hash = '';
  if (hasServedFile()) url.searchParams.delete('open');
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}
