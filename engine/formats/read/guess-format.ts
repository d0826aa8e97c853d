// Apart from the readers, so that the page can tell which it needs before it loads any.
import type { Choice } from '../diagnostics.ts';
import type { InputFormat } from '../document.ts';
import { QUOTED_NAME } from '../variables.ts';
import { CODE_MARKS } from './code/recognize.ts';
import { GEOMETRY_MARKS } from './geometry/recognize.ts';
import { withoutLetLines } from './let-lines.ts';
import { Reader, type Read } from './reader.ts';
import { SOLVER_MARKS } from './solver/recognize.ts';
import { GENERATORS_HEADING } from './algebra/generators.ts';
import { sampleOfCode } from './sample.ts';
import type { Source } from './source.ts';

const INEQUALITY = /[<>≤≥⩽⩾≦≧≠∈]|\\(?:[lg][et]|in\b)|&[lg][et];|\bin +[[({RZN]/;
const POINT =
  /(?<![\p{Ll}\d@]{2}(?<!ray|line|point|cone|span|conv))\( *(?:[-+±√φ]|\.?\d|\\pm|\\sqrt|\{\d|sqrt)(?:[^()]|\([^()]{0,80}\)){0,200}?[,;]/u;
const TUPLE =
  /^(?:conv)?[{ ]*(?:[\p{L}\d_']+ *[=:] *)?(?:\p{L}[\p{L}\d]*(?: point)? *:? *)?\([^()]*(?:\)|$)(?! *[-+*/\d=])/u;
/** Numbers between delimiters, perhaps with a label at either end or a relation in a cell of its own. */
const NUMBERS = /(?:^|[\s,;|"])[+-]?[.,]?\d[\d.,/]{0,400}(?:e[+-]?\d+)?"?\s*(?:$|[,;|\t]|\s[+-]?[\d.])/i;
const HULL = /\b(?:conv|cone|span) *\{ *\(|= *(?:\\emptyset|∅)/;
const QUOTED_LABEL = new RegExp(`^${QUOTED_NAME}: `, 'u');
const QUOTED_WORDS = /"(?=[^"]*[\p{L}=])[^"]{2,}"(?=$|[\s,;])/gu;
const RELATION_CELL = /[,;\t]"?(?:[<>=]?=|[≤≥])"?[,;\t]/;
const BARE_TUPLE = /^[ \t]*\([^()\n]{1,200},[^=\n]*$/m;

const LET_IN_SOLVER_FILE =
  'Only algebra has "let". This looks like a solver\'s file, whose variables are nonnegative; in algebra they are free unless a row bounds them.';
const AS_ALGEBRA: Choice = {
  title: 'Read it as algebra',
  options: { format: 'algebra' },
  flag: '--from algebra',
};

/** The formats with marks of their own, in the order that they are tried. */
const MARKED = [...GEOMETRY_MARKS, ...SOLVER_MARKS, ...CODE_MARKS];

export interface Guess {
  readonly format: InputFormat;
  /** Takes the place of the format's reader, where the user must be asked first. */
  readonly read?: Read;
}

/** The format that the text resembles most. A text with mistakes must still reach the reader that can name them. */
export function guessFormat(reader: Reader): Guess {
  const named = withoutLetLines(reader);
  if (!named) return { format: resemblance(reader) };
  const format = resemblance(new Reader(named.rest, reader.options));
  if (format === 'lp' || format === 'lp-solve')
    return { format, read: () => reader.ask(named.first, LET_IN_SOLVER_FILE, [AS_ALGEBRA]) };
  // No digit need show that `(a, b)` is a point.
  if (format === 'algebra' && BARE_TUPLE.test(named.rest) && !INEQUALITY.test(named.rest))
    return { format: 'generators' };
  return { format: format === 'algebra' || format === 'generators' ? format : resemblance(reader) };
}

function resemblance(reader: Reader): InputFormat {
  return MARKED.find(({ recognizes }) => recognizes(reader))?.format ?? voteOnLines(reader);
}

function voteOnLines(source: Source): 'algebra' | 'generators' | 'table' {
  const lines = sampleOfCode(source).map((line) =>
    withoutMarkup(line.replace(QUOTED_LABEL, '')).replace(QUOTED_WORDS, 'name'),
  );
  const hasInequality = lines.some((line) => INEQUALITY.test(line));
  if (lines.some((line) => GENERATORS_HEADING.test(line) || (!hasInequality && HULL.test(line))))
    return 'generators';
  const votes = { algebra: 0, generators: 0, table: 0 };
  for (const line of lines) {
    const format = formatOfLine(line);
    if (format) votes[format]++;
  }
  // Among points, a line with = and no inequality names a number.
  if (!hasInequality && lines.some(holdsPoint)) votes.algebra = 0;
  if (votes.table > votes.algebra && votes.table > votes.generators) return 'table';
  return votes.generators > votes.algebra ? 'generators' : 'algebra';
}

function withoutMarkup(line: string): string {
  if (!/[\\$]/.test(line)) return line;
  return line
    .replace(/\\begin\{[pb]matrix\}/g, '(0,')
    .replace(/\\end\{[pb]matrix\}/g, ')')
    .replace(
      /\\(?:begin|end)\{\w+\*?\}|\\(?:left|right|quad|text|operatorname|mathrm|[dt]?frac)(?![a-z])|\\[\\()[\],;]|[$&]|\\(?=[{}])/g,
      '',
    )
    .replace(/\{([a-z ]{3,})\}/g, '$1')
    .trim();
}

/** A tuple that is neither the index of a name nor a side of an equation. */
function holdsPoint(line: string): boolean {
  return (
    POINT.test(line) && !/\)\s*(?:[-+=]\s*[\d-]|= *$)|\p{Ll}\d*\(\d+,\d+\).*=/u.test(line) && line[0] !== '"'
  );
}

function formatOfLine(line: string): 'algebra' | 'generators' | 'table' | undefined {
  if (/^\{?\\?(?:(?:max|min)(?:imi[sz]e|imum)?|variables?|vars?|sep=)(?!\w)/i.test(line)) return undefined;
  const isTuple = TUPLE.test(line) && !/\).*=(?![ \p{L}]*\()/u.test(line) && !/\(\D*\)[,;\t]/.test(line);
  if (!INEQUALITY.test(line) && (isTuple || holdsPoint(line))) return 'generators';
  if (line.includes('=') || INEQUALITY.test(line)) return RELATION_CELL.test(line) ? 'table' : 'algebra';
  return NUMBERS.test(line) && !/\p{L} *[+-] | [+-] *\d*\p{L}/u.test(line) ? 'table' : undefined;
}
