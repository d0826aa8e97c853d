import type { InputFormat } from '../document.ts';
import { GENERATORS_HEADING } from './generators.ts';
import { commentStart } from './lines.ts';
import { BEGIN, SIZE_LINE } from './polyhedra.ts';
import { PORTA_SECTION } from './porta.ts';
import type { Source } from './source.ts';

const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 2000;
const POLYHEDRA_MARK = /^[ \t]*(?:[HV]-representation[ \t]*$|\*lrs:)/im;
const OPENS_MATRIX =
  /^(?:>>>? *)?(?:\{? *['"]?\w+['"]? *[=:] *)?-?(?:\[|(?:\w+\.)?(?:as)?(?:array|matrix)\()|^import \w|^A\w* =$/i;
const RELATION = /[<>=≤≥⩽⩾≦≧≠]|\\[lg]e/;
const TUPLE =
  /^(?:conv)?[{ ]*(?:[\p{L}\d_']+ *[=:] *)?(?:\p{L}[\p{L}\d]*(?: point)? *:? *)?\([^()]*(?:\)|$)(?! *[-+*/\d=])/u;
/** Numbers between delimiters, perhaps with a label at either end or a relation in a cell of its own. */
const NUMBERS = /(?:^|[\s,;|"])[+-]?[.,]?\d[\d.,/]{0,400}(?:e[+-]?\d+)?"?\s*(?:$|[,;|\t]|\s[+-]?[\d.])/i;
const QUOTED_WORDS = /"(?=[^"]*[\p{L}=])[^"]{2,}"(?=$|[\s,;])/gu;
const RELATION_CELL = /[,;\t]"?(?:[<>=]?=|[≤≥])"?[,;\t]/;

/** The format that the text resembles most. A text with mistakes must still reach the reader that can name them. */
export function detectFormat(source: Source): InputFormat {
  const { text } = source;
  if (text.search(BEGIN) >= 0) return 'polyhedra';
  if (PORTA_SECTION.test(text) || /^[ \t]*DIM *= *\d+[ \t]*$/m.test(text)) return 'porta';
  if (SIZE_LINE.test(text) || POLYHEDRA_MARK.test(text)) return 'polyhedra';
  const lines = sampleOfCode(source);
  if (/^\{\s*["}]/.test(lines.slice(0, 2).join(''))) return 'json';
  if (lines.some((line) => OPENS_MATRIX.test(line) && !/[<>]=|[≤≥]/.test(line))) return 'matrix';
  if (lines.some((line) => GENERATORS_HEADING.test(line))) return 'generators';
  const votes = { algebra: 0, generators: 0, table: 0 };
  for (const line of lines) {
    const format = formatOfLine(line.replace(QUOTED_WORDS, 'name'));
    if (format) votes[format]++;
  }
  if (votes.table > votes.algebra && votes.table > votes.generators) return 'table';
  return votes.generators > votes.algebra ? 'generators' : 'algebra';
}

function sampleOfCode(source: Source): string[] {
  const lines: string[] = [];
  for (let index = 0; index < source.lineCount && lines.length < SAMPLE_LINES; index++) {
    const { text } = source.line(index);
    const code = text.slice(0, commentStart(text)).trimEnd().replace(/ {2,}/g, ' ');
    const half = SAMPLE_LENGTH / 2;
    if (code) lines.push(code.length > SAMPLE_LENGTH ? code.slice(0, half) + code.slice(-half) : code);
  }
  return lines;
}

function formatOfLine(line: string): 'algebra' | 'generators' | 'table' | undefined {
  if (/^(?:(?:max|min)(?:imi[sz]e|imum)?|variables?|vars?|sep=)(?!\w)/i.test(line)) return undefined;
  if (TUPLE.test(line) && !/[<>≤≥⩽⩾≦≧]|\).*=(?![ \p{L}]*\()/u.test(line) && !/\(\D*\)[,;\t]/.test(line))
    return 'generators';
  if (RELATION.test(line)) return RELATION_CELL.test(line) ? 'table' : 'algebra';
  return NUMBERS.test(line) && !/\p{L} *[+-] | [+-] *\d*\p{L}/u.test(line) ? 'table' : undefined;
}
