import { SkipLine } from './expressions.ts';
import type { Reader } from './reader.ts';
import type { Piece } from './source.ts';

/** A comment mark, or a quoted name in which there can be none. */
const MARK_OR_QUOTE = /"(?:[^"\\]|\\.){1,200}"|[#%]|\/\/|^[*!]|^\\(?=\s|$)/g;

/** Where the comment starts on a line of algebra, generators or code; the length if there is none. */
export function commentStart(line: string): number {
  MARK_OR_QUOTE.lastIndex = 0;
  for (let match; (match = MARK_OR_QUOTE.exec(line));) if (match[0][0] !== '"') return match.index;
  return line.length;
}

/** Records the comments, and calls `read` on what each line holds besides. A line that it refuses is skipped. */
export function forEachCodeLine(reader: Reader, read: (code: Piece) => void): void {
  for (let index = 0; index < reader.lineCount; index++) {
    const line = reader.line(index);
    const mark = line.start + commentStart(line.text);
    if (mark < line.end) reader.comment({ start: mark, end: line.end });
    if (mark < line.end && /\d%/.test(reader.text.slice(mark - 1, mark + 1))) {
      const message = 'A percent sign starts a comment. Write 5% as 0.05, or put a space before the comment.';
      reader.error('number', { start: mark, end: mark + 1 }, message);
    }
    if (line.text[0] === '*' && /[<>]=|[≤≥]|\([-\d]/.test(line.text)) {
      const message =
        'A line that starts with * is a comment. Remove the * if this is a row, or write # if it is not.';
      reader.report('warning', 'ignored', line, message);
    }
    try {
      if (mark > line.start) read(mark < line.end ? reader.piece(line.start, mark) : line);
    } catch (error) {
      if (!(error instanceof SkipLine)) throw error;
    }
  }
}
