import type { Relation, Term, TypedRow } from '../../model/model.ts';
import { denseRows, toDenseRow, type SparseRow } from '../../model/sparse-rows.ts';
import { MINUS_ONE, multiply, negate, ONE, ZERO, type Rational } from '../../numbers/rational.ts';
import type { Vector } from '../../numbers/vectors.ts';
import type { Generator } from '../describe-row.ts';
import type { Choice, Range, Span } from '../diagnostics.ts';
import type { RowMeaning } from '../document.ts';
import type { Kind } from '../../model/representation.ts';
import type { Reader, Reading } from './reader.ts';

const MEANINGS: Record<RowMeaning, string> = {
  points: 'Points',
  inequalities: 'Inequalities a1 .. ad b, for a.x <= b',
  h: 'Inequalities b a1 .. ad, for b + a.x >= 0',
  v: 'Generators, with 1 before a point and 0 before a ray',
};

export const ROW_CHOICES: readonly Choice[] = Object.entries(MEANINGS).map(([rowsAre, title]) => ({
  title,
  options: { rowsAre: rowsAre as RowMeaning },
  flag: `--rows-are ${rowsAre}`,
}));

/** A number and where it is typed, sign included. It stands for `value * scale`. */
export interface Numeral extends Range {
  readonly value: Rational;
  readonly scale?: Rational;
}

/** A number with no place of its own, such as the zeros of `eye(3)`, is a bare fraction. */
export type Entry = Rational | Numeral;

export type RowFacts = Omit<TypedRow, 'terms'>;

export function valueOf(entry: Entry): Rational {
  if ('num' in entry) return entry;
  return entry.scale ? multiply(entry.value, entry.scale) : entry.value;
}

export function negatedEntry(entry: Entry): Entry {
  if ('num' in entry) return entry.num === 0n ? entry : negate(entry);
  const { start, end, value, scale } = entry;
  return { start, end, value, scale: scale ? negate(scale) : MINUS_ONE };
}

/** Rows with no more entries than this take less room with their zeros than without. */
const MAX_NARROW = 8;

/** Gathers rows of any meaning, with their places, into a model. They are either all sparse or all dense. */
export class Rows {
  private readonly rows: Vector[] = [];
  private readonly sparse: SparseRow[] = [];
  private nonzeros = 0;
  private readonly spans: Span[] = [];
  private readonly typedRows: TypedRow[] = [];
  private readonly linearity: number[] = [];
  private readonly reader: Reader;

  constructor(reader: Reader) {
    this.reader = reader;
  }

  get count(): number {
    return this.spans.length;
  }

  /** A finished row of the representation. */
  addTyped(row: Vector, range: Range, linear: boolean, typed: TypedRow): void {
    this.reader.checkSize(this.count + 1, row.length, range);
    this.rows.push(row);
    this.note(range, linear, typed);
  }

  /** The same by its nonzeros, which alone count towards the limit on entries. */
  addSparse(row: SparseRow, width: number, range: Range, linear: boolean, typed: TypedRow): void {
    this.reader.checkLimit('rows', this.count + 1, range);
    this.reader.checkLimit('entries', (this.nonzeros += row.columns.length), range);
    if (width > MAX_NARROW) this.sparse.push(row);
    else this.rows.push(toDenseRow(row, width));
    this.note(range, linear, typed);
  }

  private note(range: Range, linear: boolean, typed: TypedRow): void {
    if (linear) this.linearity.push(this.count);
    const last = this.spans.at(-1);
    this.spans.push(last?.start === range.start && last.end === range.end ? last : this.reader.span(range));
    this.typedRows.push(typed);
  }

  /** A row as the Polyhedra format has it. */
  add(entries: readonly Entry[], range: Range, linear = false, facts: RowFacts = {}): void {
    const terms: Term[] = [];
    entries.forEach((entry, column) => {
      if ('num' in entry) return;
      terms.push({
        start: entry.start,
        end: entry.end,
        column,
        value: entry.value,
        scale: entry.scale ?? ONE,
      });
    });
    terms.sort((a, b) => a.start - b.start);
    this.addTyped(entries.map(valueOf), range, linear, { ...facts, terms });
  }

  addGenerator(type: Generator['type'], coordinates: readonly Entry[], range: Range, facts?: RowFacts): void {
    const lead = type === 'ray' || type === 'line' ? ZERO : ONE;
    this.add([lead, ...coordinates], range, type === 'line' || type === 'free point', facts);
  }

  /** `normal.x relation bound`. */
  addConstraint(
    normal: readonly Entry[],
    relation: Relation,
    bound: Entry,
    range: Range,
    facts?: RowFacts,
  ): void {
    const row = relation === '>=' ? [negatedEntry(bound), ...normal] : [bound, ...normal.map(negatedEntry)];
    this.add(row, range, relation === '=', { ...facts, relation });
  }

  addAs(
    meaning: RowMeaning,
    entries: readonly Entry[],
    range: Range,
    linear = false,
    facts?: RowFacts,
  ): void {
    if (meaning === 'points') this.addGenerator('point', entries, range, facts);
    else if (meaning === 'inequalities')
      this.addConstraint(entries.slice(0, -1), '<=', entries[entries.length - 1], range, facts);
    else {
      if (meaning === 'v') checkLead(this.reader, [valueOf(entries[0])], range);
      this.add(entries, range, linear, facts);
    }
  }

  finish(kind: Kind, ambientDimension: number): Reading {
    const rows = this.sparse.length > 0 ? denseRows(this.sparse, ambientDimension + 1) : this.rows;
    return {
      representation: { kind, ambientDimension, rows, linearity: this.linearity },
      rowSpans: this.spans,
      typedRows: this.typedRows,
    };
  }

  finishAs(meaning: RowMeaning, width: number): Reading {
    return this.finish(
      meaning === 'points' || meaning === 'v' ? 'V' : 'H',
      meaning === 'points' ? width : width - 1,
    );
  }
}

export function checkLead(reader: Reader, row: Vector, range: Range): void {
  if (row[0].num >= 0n) return;
  reader.error(
    'negative-lead',
    range,
    'A generator cannot start with a negative number. Start a point with 1 and a ray with 0.',
  );
}

const GENERATOR_TYPES = new Map<string, Generator['type']>([
  ['point', 'point'],
  ['vertex', 'point'],
  ['free point', 'free point'],
  ['ray', 'ray'],
  ['direction', 'ray'],
  ['line', 'line'],
]);

export function generatorType(word: string): Generator['type'] | undefined {
  return GENERATOR_TYPES.get(word.toLowerCase().replace(/\s+/, ' '));
}
