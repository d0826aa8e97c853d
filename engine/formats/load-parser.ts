import type { ParseOptions, ParseResult } from './document.ts';
import { readAlgebra } from './read/algebra/algebra.ts';
import { readGenerators } from './read/algebra/generators.ts';
import { guessFormat, type Guess } from './read/guess-format.ts';
import type { Read } from './read/reader.ts';
import { openText, readText } from './read/whole-text.ts';

const AT_HAND = new Map<string, Read>([
  ['algebra', readAlgebra],
  ['generators', readGenerators],
]);

/**
 * `parse` in two steps, for a page. The readers of other programs' formats are loaded only for a text that needs one.
 * Resolves to the function that reads the text, which may be called once.
 */
export async function loadParser(text: string, options: ParseOptions = {}): Promise<() => ParseResult> {
  const opened = openText(text, options);
  const guess: Guess = options.format ? { format: options.format } : guessFormat(opened.reader);
  const { format, read = AT_HAND.get(format) } = guess;
  if (read) return () => readText(opened, { format, read });
  const { detectFormat, readerOf } = await import('./read/detect.ts');
  return () => readText(opened, readerOf(format) ?? detectFormat(opened.reader));
}
