import { readBareMatrix, readFields, type Field } from './arrays.ts';
import { forEachCodeLine } from './lines.ts';
import type { Reader, Reading } from './reader.ts';
import { between, split, type Piece } from './source.ts';
import { isList, negated, transposed, type List, type Value } from './values.ts';
import { quote } from './wording.ts';

/** A sign belongs to the number it touches, so `[1 -2]` has two entries and `[1 - 2]` is refused. */
const TOKEN =
  /\.\.\.|(?<![\])])(?:'[^']*'|"[^"]*")|\.T\b|[+-]?[\p{L}\d_.]+(?:(?<=\de)[+-]\d+)?(?: ?\/ ?\d+)?|>>>?|\S/giu;
const CONSTRUCTOR = /^[+-]?(?:\w+\.)?(?:array|asarray|matrix)$/i;
const SCALAR = /^[+-]?(?:[\d.]|(?:\w+\.)?(?:inf|nan|None)$)|^['"]./i;
const CLOSERS: Partial<Record<string, string>> = { '[': ']', '(': ')' };
const NEWLINE = '\n';

/** NumPy and MATLAB, as code or as printed: `A = np.array([[1, 2], [3, 4]])`, `b = [5; 6]`. */
export function readMatrix(reader: Reader): Reading {
  const code = new Code(reader);
  const fields: Field[] = [];
  const bare: Value[] = [];
  for (code.skipSeparators(); !code.done; code.skipSeparators()) {
    if (code.peek(1).text === '=' || code.peek(1).text === ':') {
      const name = code.next();
      code.next();
      fields.push({ name: { ...name, text: name.text.replace(/['"]/g, '') }, value: code.assignedValue() });
    } else bare.push(code.value(0));
  }
  if (bare.length === 0) return readFields(reader, fields, reader.line(0));
  if (bare.length + fields.length === 1) return readBareMatrix(reader, bare[0]);
  // Sage prints each row in brackets of its own.
  if (fields.length === 0 && bare.every((value) => isList(value) && !value.items.some(isList))) {
    return readBareMatrix(reader, listOf(bare));
  }
  if (bare.length === 2 && fields.length === 0 && bare.every(isList)) {
    reader.report('note', 'assumed', bare[0], 'These two are read as A and b of A x <= b.');
    const named = bare.map((value, index) => ({
      name: { ...between(value, value), text: 'Ab'[index] },
      value,
    }));
    return readFields(reader, named, bare[0]);
  }
  return reader.fail(
    'syntax',
    bare[0],
    'With several matrices, each needs its name. Write "A = ..." and "b = ...".',
  );
}

class Code {
  private readonly reader: Reader;
  private readonly tokens: Piece[] = [];
  private position = 0;

  constructor(reader: Reader) {
    this.reader = reader;
    forEachCodeLine(reader, (line) => {
      if (/^(?:>>> )?(?:import|from) \w/.test(line.text)) return;
      const words = split(line, TOKEN);
      for (const word of words.slice(/^>>/.test(line.text) ? 1 : 0)) this.tokens.push(word);
      // MATLAB continues a line after three dots; anywhere else they stand for entries that NumPy left out.
      if (/\S ?\.\.\.$/.test(line.text)) this.tokens.pop();
      else this.tokens.push({ text: NEWLINE, start: line.end, end: line.end });
    });
  }

  get done(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead = 0): Piece {
    const end = this.tokens.at(-1)?.end ?? 0;
    return this.tokens[this.position + ahead] ?? { text: '', start: end, end };
  }

  next(): Piece {
    this.position++;
    return this.peek(-1);
  }

  skipSeparators(): void {
    while ([NEWLINE, ';', ',', '{', '}'].includes(this.peek().text)) this.position++;
  }

  /** MATLAB prints a matrix as bare lines below `A =`. */
  assignedValue(): Value {
    if (!this.take(NEWLINE) || !SCALAR.test(this.peek().text)) return this.value(0);
    const rows: List[] = [];
    while (SCALAR.test(this.peek().text)) {
      const items: Value[] = [];
      while (!this.done && !this.take(NEWLINE)) items.push(this.value(0));
      rows.push(listOf(items));
    }
    return listOf(rows);
  }

  value(depth: number): Value {
    const token = this.next();
    this.reader.checkLimit('nesting', depth, token);
    if (SCALAR.test(token.text)) return this.scalar(token);
    let value: Value;
    if (CLOSERS[token.text]) value = this.list(token, depth + 1);
    else if (CONSTRUCTOR.test(token.text) && this.take('(')) value = this.argument(token, depth + 1);
    else if (token.text === '-' && this.peek().text === '[') value = negated(this.value(depth + 1));
    else return this.refuse(token);
    const turned = this.take("'") || this.take('.T');
    return turned ? transposed(this.reader, value) : value;
  }

  private take(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.position++;
    return found;
  }

  private scalar(token: Piece): Piece {
    const after = this.peek();
    if (token.text === '...') this.refuse(token);
    // "1-2" is arithmetic, not two entries.
    if (after.start === token.end && /^[+-]/.test(after.text)) this.refuse(after);
    return {
      ...token,
      text: /^['"]/.test(token.text) ? token.text.slice(1, -1) : token.text.replaceAll(' ', ''),
    };
  }

  private argument(constructor: Piece, depth: number): Value {
    this.take(NEWLINE);
    const value = this.value(depth);
    while (this.take(',') || this.take(NEWLINE)) {
      if (this.peek().text === 'dtype' && this.peek(1).text === '=') this.position += 3;
      else if (this.peek().text === 'float') this.position++;
    }
    if (!this.take(')')) this.refuse(this.peek());
    return constructor.text.startsWith('-') ? negated(value) : value;
  }

  /** Semicolons end MATLAB's rows, and so do line ends, except after a comma or inside a nested list. */
  private list(opener: Piece, depth: number): List {
    const rows: Value[][] = [[]];
    let semicolons = false;
    for (let previous = opener; !this.take(CLOSERS[opener.text] ?? ''); previous = this.peek(-1)) {
      const row = rows[rows.length - 1];
      if (this.done)
        this.reader.fail('syntax', opener, `This bracket is not closed. Add "${CLOSERS[opener.text]}".`);
      if (this.take(';') || this.take(NEWLINE)) {
        semicolons ||= this.peek(-1).text === ';';
        const wraps = this.peek(-1).text === NEWLINE && (previous.text === ',' || depth > 1);
        if (row.length > 0 && !wraps) rows.push([]);
      } else if (this.take(',')) {
        if (row.length === 0 || previous.text === ',')
          this.reader.fail('syntax', this.peek(-1), 'An entry is missing before this comma.');
      } else row.push(this.value(depth));
    }
    const filled = rows.filter((row) => row.length > 0);
    const nested = filled.length < 2 || filled.some((row) => row.some(isList));
    const range = between(opener, this.peek(-1));
    if (nested) return { ...range, items: filled.flat() };
    return {
      ...range,
      items: filled.map(listOf),
      ...(!semicolons && { unwrapped: filled.flat() as Piece[] }),
    };
  }

  private refuse(token: Piece): never {
    const message =
      token.text === '...'
        ? 'Entries were left out where the dots are. Print the whole matrix, for instance with A.tolist().'
        : token.text.trim() === ''
          ? 'A matrix is missing or not finished here.'
          : `${quote(token.text)} is not part of a plain matrix. Code is not run: write out the numbers.`;
    return this.reader.fail('syntax', token, message);
  }
}

function listOf(items: Value[]): List {
  return { ...between(items[0], items[items.length - 1]), items };
}
