import type { Range } from '../diagnostics.ts';
import { withoutCComments } from './solver/languages.ts';
import type { Source } from './source.ts';

const LET_LINE = /(?<=(?:^|;)[ \t]{0,80})let +[\p{L}_][\p{L}\p{N}_']{0,80} *:?= *(?![ [{])[^;\r\n]*;?/gimu;

/**
 * The text without its `let` statements, and where the first one is. A range such as `(0, 30)` or `0 <= t <= 1` says
 * nothing about the format of the rest.
 */
export function withoutLetLines({
  text,
}: Source): { readonly rest: string; readonly first: Range } | undefined {
  if (!/\blet /i.test(text)) return undefined;
  const places = Array.from(withoutCComments(text).matchAll(LET_LINE), ({ 0: match, index }) => ({
    start: index,
    end: index + match.length,
  }));
  if (places.length === 0) return undefined;
  const kept = places.map(({ end }, place) => text.slice(end, places.at(place + 1)?.start));
  return { rest: text.slice(0, places[0].start) + kept.join(''), first: places[0] };
}
