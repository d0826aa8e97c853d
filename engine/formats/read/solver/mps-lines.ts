import type { Reader } from '../reader.ts';
import { split, type Piece } from '../source.ts';
import { quote } from '../wording.ts';

/** Sections that hold no polyhedron, with the name of what they hold. */
export const REFUSED_SECTIONS = new Map(
  Object.entries({
    'Special ordered sets (SOS)': 'SOS SETS',
    'Quadratic terms': 'QUADOBJ QMATRIX QSECTION QCMATRIX DMATRIX',
    Cones: 'CSECTION',
    'Indicator constraints': 'INDICATORS',
    'General constraints': 'GENCONS',
    'Piecewise-linear functions': 'PWLOBJ PWLNAM PWLCON',
    'Multiple scenarios': 'SCENARIOS',
  }).flatMap(([what, sections]) => sections.split(' ').map((section) => [section, what])),
);

const ROW_SECTION = /^(?:ROWS|LAZYCONS|USERCUTS)$/;
const PLAIN_SECTION = /^(?:ROWS|LAZYCONS|USERCUTS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/;
const SETTING = /^(?:OBJSENSE|OBJSENS|OBJSEN|OBJNAME)$/;
const HEADING_WITH_NAME = /^(?:QSECTION|QCMATRIX|CSECTION)$/;
const SURELY_DATA = /^(?!OBJ)[^\s:]+\s+\S/i;

export interface Section {
  /** In capitals. */
  readonly name: string;
  readonly heading: Piece;
  /** Words after a heading count as its first line. */
  readonly lines: Piece[];
}

export interface MpsText {
  readonly sections: readonly Section[];
  readonly isFixed: boolean;
  /** The words of a data line. In fixed MPS a name may hold spaces. */
  readonly wordsOf: (section: Section, line: Piece) => Piece[];
  /** Whether the line leaves the place of its first name blank, to repeat the one above. */
  readonly isContinuation: (line: Piece) => boolean;
}

export function holdsRows({ name }: Section): boolean {
  return ROW_SECTION.test(name);
}

/**
 * The six fields of fixed MPS, as offsets from 0. Anything from column 73 on numbers the punched card.
 *
 *    type  name        name        number        name        number
 *    2-3   5-12        15-22       25-36         40-47       50-61
 */
const FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
] as const;
const GAPS = /^ .. .{8} {2}.{8} {2}.{12} {3}.{8} {2}.{12} {11}(?:\w{1,8})?$/;
const CARD_WIDTH = 72;
const NUMBER_FIELDS = [3, 5];
const MAX_KEPT_LINES = 100_000;

/** Which fields a line fills, as `x`, for it to be fixed MPS. */
function shapeOf(section: Section): RegExp {
  if (holdsRows(section)) return /^xx-{4}$/;
  return section.name === 'BOUNDS' ? /^x.x.--$/ : /^-.x(?:x--|xxx|-x-)$/;
}

/** Cuts the text into sections, and tells fixed MPS from free. */
export function cutMps(reader: Reader): MpsText {
  // A pasted file may be indented as a whole.
  const margin = /^[ \t]*(?=ROWS[ \t]*$)/im.exec(reader.text)?.[0].length ?? 0;
  const marginOf = (line: Piece) => reader.lineStart(reader.lineAt(line.start)) + margin;
  const sections = sectionsOf(reader, marginOf);
  const data = sections.filter(({ name }) => PLAIN_SECTION.test(name) && name !== 'ENDATA');
  cutTrailingComments(reader, data);

  const cutFields = (section: Section, line: Piece): Piece[] | undefined => {
    const start = marginOf(line);
    const card = reader.text.slice(start, line.end);
    if (line.start < start || card.includes('\t') || !GAPS.test(card.padEnd(CARD_WIDTH))) return undefined;
    const fields: Piece[] = [];
    let filled = '';
    for (let k = 0; k < FIELDS.length; k++) {
      const from = start + FIELDS[k][0];
      const field =
        from < line.end ? reader.piece(from, Math.min(start + FIELDS[k][1], line.end)) : undefined;
      filled += field?.text ? 'x' : '-';
      if (!field?.text) continue;
      if (NUMBER_FIELDS.includes(k) && field.text.includes(' ')) return undefined;
      fields.push(field);
    }
    return shapeOf(section).test(filled) ? fields : undefined;
  };
  // Each line is cut to tell the dialect, and again to be read.
  const cut = new Map<Piece, Piece[] | undefined>();
  const fixedFields = (section: Section, line: Piece): Piece[] | undefined => {
    const fields = cut.get(line) ?? cutFields(section, line);
    if (cut.size < MAX_KEPT_LINES) cut.set(line, fields);
    return fields;
  };
  const allFit = (section: Section) => section.lines.every((line) => fixedFields(section, line));
  const hasSpacedName = (section: Section) =>
    holdsRows(section) &&
    allFit(section) &&
    section.lines.some((line) => fixedFields(section, line)?.[1].text.includes(' '));
  const isFixed = data.every(allFit) || data.some(hasSpacedName);
  const misfit =
    'This line does not keep to the fields of fixed MPS, which start in columns 2, 5, 15, 25, 40 and 50.';
  return {
    sections,
    isFixed,
    wordsOf: (section, line) =>
      isFixed ? (fixedFields(section, line) ?? reader.fail('syntax', line, misfit)) : split(line),
    isContinuation: (line) => line.start - marginOf(line) >= FIELDS[1][1],
  };
}

function sectionsOf(reader: Reader, marginOf: (line: Piece) => number): Section[] {
  const sections: Section[] = [];
  for (let index = 0; index < reader.lineCount; index++) {
    const line = reader.line(index);
    if (line.text === '') continue;
    const atMargin = line.start <= marginOf(line);
    if (line.text.startsWith('*') && (atMargin || /^\*(?:[\s*]|$)/.test(line.text))) {
      reader.comment(line);
      continue;
    }
    const current = sections.at(-1);
    // Nearly every line is data: it has several words, and no heading starts as it does.
    if (current && PLAIN_SECTION.test(current.name) && !atMargin && SURELY_DATA.test(line.text)) {
      current.lines.push(line);
      continue;
    }
    const [word] = line.text.split(/[\s:]/, 1);
    const name = word.toUpperCase();
    const rest = reader.piece(line.start + word.length + (line.text[word.length] === ':' ? 1 : 0), line.end);
    const isEarly = !current || current.name === 'NAME' || SETTING.test(current.name);
    const isHeading =
      (name === 'NAME' && isEarly && (atMargin || !current)) ||
      (SETTING.test(name) && !/\s/.test(rest.text)) ||
      (HEADING_WITH_NAME.test(name) && atMargin) ||
      (rest.text === '' && (PLAIN_SECTION.test(name) || REFUSED_SECTIONS.has(name)));
    if (isHeading) {
      const heading = reader.piece(line.start, line.start + word.length);
      sections.push({ name, heading, lines: rest.text && name !== 'NAME' ? [rest] : [] });
    } else if (!current || current.name === 'NAME') {
      const message =
        'An MPS file starts with NAME and ROWS, each on a line of its own. Start a comment with *.';
      reader.fail('syntax', line, message);
    } else if (rest.text === '' && PLAIN_SECTION.test(current.name) && current.name !== 'ENDATA') {
      const message = `${quote(word)} is not a section of MPS that is read here, nor a whole line of ${current.name}.`;
      reader.fail('syntax', line, message);
    } else current.lines.push(line);
  }
  return sections;
}

/** A `$` in place of a row's name starts a comment, unless the file has names that start so. */
function cutTrailingComments(reader: Reader, data: readonly Section[]): void {
  const definesDollarName = (section: Section) => {
    const pattern = holdsRows(section) ? /^\S+\s+\$/ : /^\$\S/;
    return section.lines.some(({ text }) => pattern.test(text));
  };
  if (!reader.text.includes('$') || data.some(definesDollarName)) return;
  for (const { lines } of data) {
    lines.forEach((line, index) => {
      const gap = line.text.search(/\s\s\$|\s\$(?:\s|$)/);
      if (gap < 0) return;
      reader.comment(reader.piece(line.start + gap, line.end), /^\$ ?/);
      lines[index] = reader.piece(line.start, line.start + gap);
    });
  }
}
