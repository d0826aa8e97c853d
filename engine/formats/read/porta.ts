import { numberedVariables } from '../variables.ts';
import { toSystem } from './algebra.ts';
import { readComparisons, refuseToken, type Comparison } from './constraints.ts';
import { refuse } from './expressions.ts';
import { forEachCodeLine } from './lines.ts';
import { Model } from './model.ts';
import type { Reader, Reading } from './reader.ts';
import { Rows } from './rows.ts';
import { split, type Piece } from './source.ts';
import { TokenStream } from './tokens.ts';
import { count, quote } from './wording.ts';

export const PORTA_SECTION = /^[ \t]*(?:INEQUALITIES|CONV|CONE)_SECTION\b/im;
const KEYWORD =
  /^(?:(?:INEQUALITIES|CONV|CONE)_SECTION|VALID|(?:LOWER|UPPER)_BOUNDS|ELIMINATION_ORDER|COMMENT|END)\b/i;

/** PORTA's .ieq and .poi files. */
export function readPorta(reader: Reader): Reading {
  const declared = /^[ \t]*DIM[ \t]*=[ \t]*(\d+)[ \t]*$/im.exec(reader.text);
  if (!declared)
    reader.fail(
      'size-line',
      reader.line(0),
      'A PORTA file starts with its dimension. Add a line such as "DIM = 3".',
    );
  const dimension = Number(declared[1]);
  const dimensionLine = reader.line(reader.lineAt(declared.index));
  reader.checkLimit('columns', dimension + 1, dimensionLine);
  const model = new Model(reader);
  const comparisons: Comparison[] = [];
  const generators = new Rows(reader);
  const sections = new Set<string>();
  let section = '';
  let eliminate: number[] | undefined;
  forEachCodeLine(reader, (line) => {
    if (section === 'END' || line.start === dimensionLine.start) return;
    const keyword = KEYWORD.exec(line.text)?.[0].toUpperCase() ?? '';
    if (keyword) sections.add((section = keyword));
    if (keyword.endsWith('BOUNDS')) {
      const message = 'PORTA uses these bounds only to list integer points, so they are not rows here.';
      reader.report('warning', 'ignored', line, `${message} Add them as inequalities if they should be.`);
    }
    const numbering = /^\( *\d+ *\)/.exec(line.text)?.[0] ?? keyword;
    const code = reader.piece(line.start + numbering.length, line.end);
    if (code.text === '') return;
    if (section === '' || section === 'COMMENT') {
      if (section === '' && /[<>=]=|^[-+(\d]/.test(line.text)) {
        refuse(
          reader,
          'syntax',
          line,
          'This row is in no section. Put INEQUALITIES_SECTION or CONV_SECTION above it.',
        );
      }
      reader.comment(code);
    } else if (section === 'INEQUALITIES_SECTION') {
      const tokens = new TokenStream(reader, code);
      for (const comparison of readComparisons(tokens, model.mentions)) comparisons.push(comparison);
      if (!tokens.done) refuseToken(tokens);
    } else if (section !== 'END') {
      const entries = readEntries(reader, code, dimension);
      if (section === 'ELIMINATION_ORDER')
        eliminate = entries.flatMap(({ num }, j) => (num === 0n ? [] : [j]));
      if (section.endsWith('SECTION'))
        generators.addGenerator(section === 'CONV_SECTION' ? 'point' : 'ray', entries, code);
    }
  });
  const isSystem = sections.has('INEQUALITIES_SECTION');
  if (isSystem === (sections.has('CONV_SECTION') || sections.has('CONE_SECTION'))) {
    reader.fail(
      'kind',
      dimensionLine,
      'A PORTA file holds either an INEQUALITIES_SECTION, or a CONV_SECTION or CONE_SECTION.',
    );
  }
  if (section !== 'END') {
    const last = reader.line(reader.lineAt(reader.text.trimEnd().length));
    reader.error(
      'missing-end',
      last,
      'There is no "END" after the last row. Add it, unless the file was cut short.',
    );
  }
  const variables = numberedVariables(dimension);
  const known = new Set(variables);
  for (const [name, token] of model.mentions.variables) {
    if (!known.has(name))
      reader.error(
        'variables',
        token,
        `${quote(name)} is not among x1 to x${dimension}. Correct it, or DIM.`,
      );
  }
  const reading = isSystem ? toSystem(reader, comparisons, variables) : generators.finish('V', dimension);
  return { ...reading, variables, ...(eliminate && { eliminate }) };
}

function readEntries(reader: Reader, code: Piece, dimension: number) {
  // PORTA pads its fractions: "5/ 2".
  const words = split(code, /(?:[+-] *)?[^\s/]+(?: *\/ *\S*)?|\S+/g);
  if (words.length !== dimension) {
    const cause = `This row has ${count(words.length, 'number')}, but DIM is ${dimension}.`;
    refuse(reader, 'row-length', code, `${cause} Give one for each coordinate.`);
  }
  return words.map((word) => reader.number({ ...word, text: word.text.replaceAll(' ', '') }));
}
