import { numberedVariables } from '../../variables.ts';
import { EmbeddedAlgebra } from '../algebra/embedded.ts';
import type { Reader, Reading } from '../reader.ts';
import { Rows, type Numeral } from '../rows.ts';
import { split, type Piece } from '../source.ts';
import { count } from '../wording.ts';
import { codeLines, lastLine } from './code-lines.ts';

const KEYWORD =
  /^(?:(?:INEQUALITIES|CONV|CONE)_SECTION|VALID|(?:LOWER|UPPER)_BOUNDS|ELIMINATION_ORDER|COMMENT|END)\b/i;
/** A percent sign against a digit is left in the row, to be reported there. */
const COMMENT_MARK = /#|(?<!\d)%|\/\/|^[*!]|^\\(?=\s|$)/;
const ROW_NUMBER = /^\( *\d+ *\)/;
const LIKE_A_ROW = /[<>=]=|=[<>]|^[-+(\d]/;

/** PORTA's .ieq and .poi files. */
export function readPorta(reader: Reader): Reading {
  const { dimension, dimensionLine } = readDimension(reader);
  const variables = numberedVariables(dimension);
  const algebra = new EmbeddedAlgebra(reader, variables);
  const rows = new Rows(reader);
  const sections = new Set<string>();
  let section = '';
  let eliminate: number[] | undefined;
  for (const line of codeLines(reader, COMMENT_MARK)) {
    if (line.start === dimensionLine.start) continue;
    if (section === 'END') {
      checkAfterEnd(reader, line);
      break;
    }
    const keyword = KEYWORD.exec(line.text)?.[0].toUpperCase() ?? '';
    if (keyword) sections.add((section = keyword));
    if (keyword.endsWith('BOUNDS')) {
      const message = 'PORTA uses these bounds only to list integer points, so they are not rows here.';
      reader.report('warning', 'ignored', line, `${message} Add them as inequalities if they should be.`);
    }
    const numbering = ROW_NUMBER.exec(line.text)?.[0] ?? keyword;
    const code = reader.piece(line.start + numbering.length, line.end);
    if (code.text === '') continue;
    if (section === '' && LIKE_A_ROW.test(line.text)) {
      const message = 'This row is in no section. Put INEQUALITIES_SECTION or CONV_SECTION above it.';
      reader.error('syntax', line, message);
    } else if (section === '' || section === 'COMMENT') reader.comment(code);
    else if (section === 'INEQUALITIES_SECTION') algebra.read(code, rows);
    else if (section === 'END') checkAfterEnd(reader, code);
    else {
      const entries = readEntries(reader, code, dimension);
      if (entries && section === 'ELIMINATION_ORDER')
        eliminate = entries.flatMap(({ value }, j) => (value.num === 0n ? [] : [j]));
      if (entries && section.endsWith('SECTION'))
        rows.addGenerator(section === 'CONV_SECTION' ? 'point' : 'ray', entries, code);
    }
  }
  const isSystem = sections.has('INEQUALITIES_SECTION');
  if (isSystem === (sections.has('CONV_SECTION') || sections.has('CONE_SECTION'))) {
    const message = 'A PORTA file holds either an INEQUALITIES_SECTION, or a CONV_SECTION or CONE_SECTION.';
    reader.fail('kind', dimensionLine, message);
  }
  if (section !== 'END') {
    const message = 'There is no "END" after the last row. Add it, unless the file was cut short.';
    reader.error('missing-end', lastLine(reader), message);
  }
  return { ...rows.finish(isSystem ? 'H' : 'V', dimension), variables, ...(eliminate && { eliminate }) };
}

function readDimension(reader: Reader): { dimension: number; dimensionLine: Piece } {
  const declared = /^[ \t]*DIM[ \t]*=[ \t]*(\d+)[ \t]*$/im.exec(reader.text);
  if (!declared) {
    const message = 'A PORTA file starts with its dimension. Add a line such as "DIM = 3".';
    reader.fail('size-line', reader.line(0), message);
  }
  const dimensionLine = reader.line(reader.lineAt(declared.index));
  const dimension = Number(declared[1]);
  reader.checkLimit('columns', dimension + 1, dimensionLine);
  return { dimension, dimensionLine };
}

/** PORTA itself prints an incidence table after END. */
function checkAfterEnd(reader: Reader, first: Piece): void {
  if (/^strong validity table/i.test(first.text)) return;
  const message = 'Nothing after "END" is read. Move any rows above it.';
  reader.report('warning', 'ignored', first, message);
}

function readEntries(reader: Reader, code: Piece, dimension: number): Numeral[] | undefined {
  // PORTA pads its fractions: "5/ 2".
  const words = split(code, /(?:[+-] *)?[^\s/]+(?: *\/ *\S*)?|\S+/g);
  if (words.length !== dimension) {
    const cause = `This row has ${count(words.length, 'number')}, but DIM is ${dimension}.`;
    reader.error('row-length', code, `${cause} Give one for each coordinate.`);
    return undefined;
  }
  return words.map(({ text, start, end }) => ({
    start,
    end,
    value: reader.number({ start, end, text: text.replaceAll(' ', '') }),
  }));
}
