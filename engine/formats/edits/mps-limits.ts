import type { VariableBound } from '../../model/model.ts';
import type { Representation } from '../../model/representation.ts';
import { constantTerm, sparseRow } from '../../model/sparse-rows.ts';
import { compare, magnitude, negate, readRational, subtract, type Rational } from '../../numbers/rational.ts';
import { hasRow } from '../../numbers/row-sets.ts';
import type { Range, TextEdit } from '../diagnostics.ts';
import { Reader } from '../read/reader.ts';
import { cutMps, type MpsText, type Section } from '../read/solver/mps-lines.ts';
import type { Piece } from '../read/source.ts';
import { mpsLine } from '../write/mps.ts';
import { decimalOrFraction } from '../write/numbers.ts';
import type { ParsedText } from './checked.ts';
import { Draft } from './draft.ts';
import { boundIn, intervalOf, writtenName, type Interval } from './solver-bounds.ts';

/** Where the two numbers of a line of fixed MPS start, and how wide they are. */
const NUMBER_FIELDS = { first: 24, second: 49, width: 12 };
const LAST_SECTIONS = ['RHS', 'RANGES', 'BOUNDS', 'ENDATA'];
const SET_NAMES = { RHS: 'RHS', BOUNDS: 'BND' };

interface Card {
  readonly line: Piece;
  /** Without the name of the set. */
  readonly words: readonly Piece[];
}

/** Changes to the RHS, RANGES and BOUNDS of an MPS text. Lines and sections that it lacks are added. */
export class MpsDraft extends Draft {
  private readonly mps: MpsText;
  private readonly margin: string;
  private readonly added = { RHS: new Array<string>(), BOUNDS: new Array<string>() };
  private readonly sets: Record<'RHS' | 'BOUNDS', { name: string; cards: readonly Card[] }>;

  constructor({ text, document, parseOptions }: ParsedText) {
    super(text, document);
    this.mps = cutMps(new Reader(text, parseOptions));
    this.margin = this.before(this.section('ROWS')?.heading.start ?? 0);
    this.sets = { RHS: this.firstSet('RHS'), BOUNDS: this.firstSet('BOUNDS') };
  }

  /** Gives these rows the constants that they have in `shifted`. */
  shift(shifted: Representation, rows: readonly number[]): TextEdit[] {
    const { document } = this;
    const { typedRows, rowSpans } = document;
    const isSecondSide = (row: number) =>
      row > 0 && !typedRows.at(row)?.bound && rowSpans.at(row)?.start === rowSpans[row - 1].start;
    const constraints = rows.filter((row) => !typedRows[row].bound);
    for (const row of new Set(constraints.map((row) => (isSecondSide(row) ? row - 1 : row))))
      this.setLimits(shifted, row, isSecondSide(row + 1));
    const bounds = rows.filter((row) => typedRows[row].bound);
    for (const variable of new Set(bounds.map((row) => boundIn(sparseRow(shifted, row)).variable)))
      this.setBounds(variable, intervalOf(document, shifted, variable));
    return this.finish();
  }

  addBound({ variable, side, value }: VariableBound): TextEdit[] {
    const { document } = this;
    this.setBounds(variable, { ...intervalOf(document, document.representation, variable), [side]: value });
    return this.finish();
  }

  override finish(): TextEdit[] {
    for (const name of ['RHS', 'BOUNDS'] as const) {
      const lines = this.added[name].splice(0);
      const last = this.sets[name].cards.at(-1)?.line ?? this.section(name)?.heading;
      const later = LAST_SECTIONS.slice(LAST_SECTIONS.indexOf(name));
      const next = this.mps.sections.find((section) => later.includes(section.name));
      if (last) this.appendLines(last.end, lines, this.margin);
      else if (next && lines.length > 0) this.insertLines(next.heading.start, [name, ...lines], this.margin);
    }
    return super.finish();
  }

  /** Of a range, the first row is the one whose limit is in RHS. The other is as far from it as RANGES says. */
  private setLimits(shifted: Representation, row: number, isRange: boolean): void {
    const { typedRows, rowSpans } = this.document;
    const limitOf = (side: number) => {
      const constant = constantTerm(sparseRow(shifted, side));
      return typedRows[side].relation === '>=' ? negate(constant) : constant;
    };
    const constantsOf = (side: number) => typedRows[side].terms.filter(({ column }) => column === 0);
    const right = constantsOf(row).at(0);
    const name = this.slice(rowSpans[row]).slice(1).trim();
    if (right) this.retype(right, limitOf(row));
    else if (limitOf(row).num !== 0n)
      this.added.RHS.push(mpsLine(['', this.sets.RHS.name, name, decimalOrFraction(limitOf(row))]));
    const width = isRange && constantsOf(row + 1).find(({ start }) => start !== right?.start);
    if (!width) return;
    const size = magnitude(subtract(limitOf(row + 1), limitOf(row)));
    this.retype(width, width.value.num < 0n ? negate(size) : size);
  }

  /** Each line that the variable needs takes the place of one of its type, and its other lines go. */
  private setBounds(variable: number, { lower, upper }: Interval): void {
    const name = writtenName(this.document, variable);
    const old = new Set(this.sets.BOUNDS.cards.filter(({ words }) => words[1].text === name));
    const typeOf = ({ words }: Card) => words[0].text.toUpperCase();
    const has = (...types: string[]) => [...old].some((card) => types.includes(typeOf(card)));
    const wanted: [type: string, value?: Rational][] = [];
    const [low, up] = has('LI', 'UI', 'BV') ? ['LI', 'UI'] : ['LO', 'UP'];
    if (lower && upper && compare(lower, upper) === 0 && low === 'LO') wanted.push(['FX', lower]);
    else {
      // Solvers differ on the lower bound that goes with a negative upper one, and on the upper bound of an integer.
      const isDefault = lower?.num === 0n && !has('LO', 'LI') && (upper?.num ?? 0n) >= 0n;
      if (!isDefault) wanted.push(lower ? [low, lower] : ['MI']);
      if (upper) wanted.push([up, upper]);
      else if (has('PL') || hasRow(this.document.integers, variable)) wanted.push(['PL']);
    }
    for (const [type, value] of wanted) {
      const card = [...old].findLast((other) => typeOf(other) === type);
      if (!card)
        this.added.BOUNDS.push(
          mpsLine([type, this.sets.BOUNDS.name, name, value && decimalOrFraction(value)]),
        );
      else if (old.delete(card) && value) this.retype(card.words[2], value);
    }
    for (const { line } of old) this.remove(line);
  }

  /** In fixed MPS a number may have the whole of its field. */
  private retype(number: Range, value: Rational): void {
    const typed = readRational(this.slice(number));
    if (typeof typed !== 'string' && compare(typed, value) === 0) return;
    const text = decimalOrFraction(value);
    if (!this.mps.isFixed) return this.replace(number, text);
    const { first, second, width } = NUMBER_FIELDS;
    const line = this.lineAt(number.start);
    const origin = this.lineStart(line) + this.margin.length;
    const start = origin + (number.start - origin < second ? first : second);
    this.replace({ start, end: Math.min(start + width, this.lineEnd(line)) }, text.padStart(width));
  }

  private section(wanted: string): Section | undefined {
    return this.mps.sections.find(({ name }) => name === wanted);
  }

  /** The lines that are read. One with no set's name belongs to the set above it. */
  private firstSet(kind: 'RHS' | 'BOUNDS') {
    const cards: Card[] = [];
    let first: string | undefined;
    let current: string | undefined;
    for (const section of this.mps.sections.filter(({ name }) => name === kind)) {
      for (const line of section.lines) {
        const words = this.mps.wordsOf(section, line);
        const unnamedLength = /^(?:FR|MI|PL|BV)$/i.test(words[0].text) ? 2 : 3;
        const isNamed = kind === 'RHS' ? words.length % 2 === 1 : words.length > unnamedLength;
        if (isNamed) current = words.splice(kind === 'RHS' ? 0 : 1, 1)[0].text;
        first ??= current;
        if (current === first) cards.push({ line, words });
      }
    }
    return { name: first ?? (cards.length > 0 ? '' : SET_NAMES[kind]), cards };
  }
}
