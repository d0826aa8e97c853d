import type { Range, Span } from '../diagnostics.ts';

/** A piece of the text, and where it is. */
export interface Piece extends Range {
  readonly text: string;
}

/** What word processors and PDF viewers put in place of plain characters. Each is one UTF-16 unit. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\v\f\x85\xa0\u1680\u2000-\u200b\u200e\u200f\u2028\u2029\u202a-\u202f\u205f\u2060\u3000\ufeff]/g, ' '],
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  [/\x1a(?=\s*$)/g, ' '],
  [/[\u2010-\u2015\u2212\ufe63]/g, '-'],
  [/[\u2044\u2215]/g, '/'],
  [/\u2217/g, '*'],
];

/** Markdown's marks around a block of code. */
const FENCE = /^```\w*(?= *$)/gm;
const FULL_WIDTH_SHIFT = 0xfee0;

function withPlainCharacters(text: string): string {
  return LOOK_ALIKES.reduce((now, [pattern, plain]) => now.replace(pattern, plain), text).replace(
    /[\uff01-\uff5e]/g,
    (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_SHIFT),
  );
}

/** A text, cut into lines at LF, CRLF or CR. */
export class Source {
  /** As it was given. */
  readonly original: string;
  /** The same, offset for offset, with plain spaces and minus signs. */
  readonly text: string;
  private readonly starts = [0];
  private lastLine = 0;

  constructor(original: string) {
    this.original = original;
    const plain = /[^\t\n\r -~]/.test(original) ? withPlainCharacters(original) : original;
    this.text = plain.replace(FENCE, (fence) => ' '.repeat(fence.length));
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(original)) this.starts.push(lineEnd.lastIndex);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  /** The line end that the text uses. */
  get newline(): string {
    return this.lineCount > 1 ? this.text.slice(this.lineEnd(0), this.starts[1]) : '\n';
  }

  /** Lines count from 0 here. The line after the last starts at the end of the text. */
  lineStart(line: number): number {
    return line < this.starts.length ? this.starts[line] : this.text.length;
  }

  lineEnd(line: number): number {
    if (line + 1 >= this.starts.length) return this.text.length;
    const last = this.starts[line + 1] - 1;
    return this.text[last] === '\n' && this.text[last - 1] === '\r' ? last - 1 : last;
  }

  /** Without the spaces around it. */
  line(line: number): Piece {
    return this.piece(this.lineStart(line), this.lineEnd(line));
  }

  /** Without the spaces around it. */
  piece(from: number, to: number): Piece {
    const rest = this.text.slice(from, to).trimStart();
    const start = to - rest.length;
    const text = rest.trimEnd();
    return { text, start, end: start + text.length };
  }

  lineAt(offset: number): number {
    const { starts, lastLine } = this;
    // Readers ask in order, so the answer is nearly always the last one or the next.
    const near = starts[lastLine] <= offset && offset < starts[lastLine + 2];
    let low = near ? lastLine : 0;
    let high = near ? lastLine + 1 : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return (this.lastLine = low);
  }

  span({ start, end }: Range): Span {
    const first = this.lineAt(start);
    const last = this.lineAt(end);
    return {
      start,
      end,
      line: first + 1,
      column: start - this.starts[first] + 1,
      endLine: last + 1,
      endColumn: end - this.starts[last] + 1,
    };
  }

  /** The range, with its lines if nothing else is on them: what to delete so as to leave no gap. */
  withOwnLines({ start, end }: Range): Range {
    const first = this.lineAt(start);
    const last = this.lineAt(end);
    const alone = this.line(first).start >= start && this.line(last).end <= end;
    return alone ? { start: this.lineStart(first), end: this.lineStart(last + 1) } : { start, end };
  }
}

/** The matches of a global pattern in a piece; by default its words. */
export function split({ text, start }: Piece, pattern = /\S+/g): Piece[] {
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => ({
    text: match,
    start: start + index,
    end: start + index + match.length,
  }));
}

/** Where the nth match of a global pattern ends, or -1 if there are fewer. */
export function nthMatch(text: string, pattern: RegExp, n: number): number {
  for (let found = 0; found < n; found++) if (text.length < n || !pattern.test(text)) return -1;
  return pattern.lastIndex;
}

export function between(first: Range, last: Range): Range {
  return { start: first.start, end: last.end };
}
