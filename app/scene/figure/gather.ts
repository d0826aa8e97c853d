import { halfSize, type PlacedText, type Text } from './figure.ts';

/** In characters. */
const MAX_LENGTH = 60;
const MAX_LISTED = 10;
const MAX_HINT_LINES = 20;

/** Cut between the items of a list, or else between words, so that no number is left half written. */
function shortened(text: string, fits: (text: string) => boolean): string {
  if (fits(text)) return text;
  const letters = [...text].slice(0, MAX_LENGTH);
  while (letters.length > 1 && !fits(`${letters.join('')}…`)) letters.pop();
  const start = letters.join('');
  return `${(/^.+, /.exec(start) ?? /^.+ /.exec(start))?.[0] ?? start}…`;
}

/** One label for several texts, no wider than `room`. Its hint has whatever it rounds or leaves out. A tick has endless room. */
export function gathered(texts: readonly Text[], room: number): Omit<PlacedText, 'at'> {
  const [first] = texts;
  const { colour, kind } = first;
  const count = texts.length;
  if (room === Infinity) return { text: first.text, colour, kind, count };
  const listed = count < MAX_LISTED && texts.map(({ text }) => text).join(', ');
  const isListed = listed !== false && (count === 1 || listed.length <= MAX_LISTED);
  const more = isListed ? '' : /^\d+$/.test(first.text) ? ` (+${count - 1})` : ` +${count - 1} more`;
  const fits = (text: string) =>
    text.length <= MAX_LENGTH && 2 * halfSize({ text: text + more, kind })[0] < room - 4;
  const text = shortened(isListed ? listed : first.text, fits) + more;

  const lines = texts.slice(0, MAX_HINT_LINES).map(({ text, exact }) => (exact ? `Exactly ${exact}` : text));
  if (count > MAX_HINT_LINES) lines.push(`and ${count - MAX_HINT_LINES} more`);
  const isWhole = text === listed && texts.every(({ exact }) => !exact);
  return { text, colour, kind, count, hint: isWhole ? undefined : lines.join('\n') };
}
