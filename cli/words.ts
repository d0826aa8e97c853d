import {
  createWording,
  describeObjective,
  describeRow,
  divide,
  wholeMultipliers,
  type Kind,
  type Objective,
  type ParsedDocument,
  type Rational,
  type RowSet,
  type Vector,
  type Witness,
  type Wording,
  type WordingOptions,
} from '../engine/index.ts';
import { fromOne } from './json.ts';
import { areNamed } from './output.ts';

/** Words an answer by the numbers of its rows and columns. Programs read these lines, so they never change. */
export class Words {
  protected readonly model: ParsedDocument;
  protected readonly decimals: boolean;
  protected readonly named: Wording;
  private readonly numbered: Wording;

  constructor(model: ParsedDocument, style: WordingOptions) {
    this.model = model;
    this.decimals = style.decimals ?? false;
    this.named = createWording(model, style);
    this.numbered = createWording({ ...model, typedRows: [] }, style);
  }

  number(value: Rational): string {
    return this.named.number(value);
  }

  tuple(vector: Vector): string {
    return `(${vector.map((entry) => this.number(entry)).join(', ')})`;
  }

  /** `point: (1, 2)`. */
  pointLine(heading: string, vector: Vector): string {
    return `${heading} ${this.tuple(vector)}`;
  }

  label(row: number): string {
    return this.numbered.rowLabel(row);
  }

  rows(rows: RowSet): string {
    return rows.length > 0 ? fromOne(rows).join(' ') : 'none';
  }

  /** `row 3: x + y <= 4`. */
  row(row: number): string {
    return `${this.label(row)}: ${describeRow(this.model.representation, row, this.model.variables)}`;
  }

  derivedRow(kind: Kind, row: Vector, linear = false): string {
    const alone = { kind, ambientDimension: row.length - 1, rows: [row], linearity: linear ? [0] : [] };
    return describeRow(alone, 0, this.model.variables);
  }

  objective(objective: Objective): string {
    return describeObjective(objective, this.model.variables);
  }

  /** What to call the objective in a sentence. */
  objectiveName(objective: Objective): string;
  objectiveName(): string {
    return 'objective';
  }

  sum(multipliers: Vector): string {
    return this.numbered.combination(multipliers);
  }

  /** Whether a proof with these multipliers may be scaled to whole numbers. */
  protected mayScale(multipliers: Vector): boolean;
  protected mayScale(): boolean {
    return false;
  }

  /** The multipliers of a proof whose scale is free, and what they were multiplied by. */
  scaled(multipliers: Vector, options?: { wholeFactor: boolean }) {
    return this.mayScale(multipliers)
      ? wholeMultipliers(multipliers, options)
      : { multipliers, factor: { num: 1n, den: 1n } };
  }

  /** `2 row 1 + row 3 gives 0 <= -1`. */
  contradiction(farkas: Vector, { multipliers, factor } = this.scaled(farkas)): string {
    return `${this.sum(multipliers)} gives 0 <= ${this.number({ ...factor, num: -factor.num })}`;
  }

  witness(witness: Witness): string {
    return witness.proof === 'point'
      ? `the point ${this.tuple(witness.point)}`
      : `the inequality ${this.derivedRow('H', witness.inequality)}`;
  }
}

/** The same in the user's names. Except in decimals, whatever has no name is worded just as by `Words`. */
export class NamedWords extends Words {
  private readonly hasVariableNames = areNamed(this.model.variables);

  readonly hasRowNames = this.model.typedRows.some((_, row) => this.isNamed(row));
  readonly hasNames = this.hasVariableNames || this.hasRowNames || this.model.objectiveName !== undefined;

  isNamed(row: number): boolean {
    return this.named.rowName(row) !== undefined;
  }

  override tuple(vector: Vector): string {
    if (!this.hasVariableNames) return super.tuple(vector);
    const equations = this.named.values(vector).map(({ name, value }) => `${name} = ${value}`);
    return `(${equations.join(', ')})`;
  }

  /** A table of variable and value. */
  override pointLine(heading: string, vector: Vector): string {
    if (!this.hasVariableNames) return super.pointLine(heading, vector);
    const values = this.named.values(vector);
    const width = values.reduce((widest, { name }) => Math.max(widest, name.length), 0);
    return [heading, ...values.map(({ name, value }) => `  ${name.padEnd(width)} = ${value}`)].join('\n');
  }

  override label(row: number): string {
    return this.named.rowLabel(row);
  }

  override rows(rows: RowSet): string {
    return rows.some((row) => this.isNamed(row)) ? this.listRows(rows, Infinity) : super.rows(rows);
  }

  listRows(rows: RowSet, limit?: number): string {
    return this.named.listRows(rows, limit);
  }

  override row(row: number): string {
    return this.decimals || this.isNamed(row) ? this.typedRow(row) : super.row(row);
  }

  override derivedRow(kind: Kind, row: Vector, linear = false): string {
    if (kind === 'H' && !this.decimals) return super.derivedRow(kind, row, linear);
    const text = this.named.derivedRow(kind, row, linear);
    if (kind === 'H' || !this.hasVariableNames) return text;
    const [lead, ...rest] = row;
    return text.replace(/\(.*/, () =>
      this.tuple(lead.num === 0n ? rest : rest.map((entry) => divide(entry, lead))),
    );
  }

  typedRow(row: number): string {
    return `${this.label(row)}: ${this.named.row(row)}`;
  }

  override objective(objective: Objective): string {
    const name = this.nameOf(objective);
    return this.named.objective(objective).replace(' ', () => (name ? ` ${name} = ` : ' '));
  }

  override objectiveName(objective: Objective): string {
    return this.nameOf(objective) ?? super.objectiveName(objective);
  }

  /** An objective from a flag is not the one that the text named. */
  private nameOf(objective: Objective): string | undefined {
    return objective === this.model.representation.objective ? this.model.objectiveName : undefined;
  }

  override sum(multipliers: Vector): string {
    return this.named.combination(multipliers);
  }

  protected override mayScale(multipliers: Vector): boolean {
    return this.decimals || multipliers.some(({ num }, row) => num !== 0n && this.isNamed(row));
  }
}

/** The paragraph that follows an answer. It is indented, so that none of its lines passes for one of the answer's. */
export function byName(parts: readonly string[]): string[] {
  return parts.length === 0 ? [] : ['', 'By name:', ...parts.map((part) => part.replace(/^/gm, '  '))];
}

/** An answer, in parts that are as many whichever way it is worded. */
export type Text = (words: Words) => readonly string[];

/**
 * The lines of an answer by numbers, and then again those that the user's names change, or else its own `sequel`.
 * Decimals are for people alone, so there the answer is given once, by name.
 */
export function answerLines(
  model: ParsedDocument,
  style: WordingOptions,
  text: Text,
  sequel?: (names: NamedWords) => readonly string[],
): string[] {
  const names = new NamedWords(model, style);
  const lines = text(style.decimals ? names : new Words(model, style));
  if (sequel) return [...lines, ...sequel(names)];
  if (style.decimals || !names.hasNames) return [...lines];
  return [...lines, ...byName(text(names).filter((part, place) => part !== lines[place]))];
}
