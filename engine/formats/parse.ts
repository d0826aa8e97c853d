import type { ParseOptions, ParseResult } from './document.ts';
import { detectFormat, readerOf } from './read/detect.ts';
import { openText, readText } from './read/whole-text.ts';

/** Reads a polyhedron in any input format. It never throws: whatever is wrong with the text is a diagnostic. */
export function parse(text: string, options: ParseOptions = {}): ParseResult {
  const opened = openText(text, options);
  return readText(opened, readerOf(options.format) ?? detectFormat(opened.reader));
}
