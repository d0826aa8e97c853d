import type { Diagnostic, Range, Span } from '../../../engine/formats/diagnostics.ts';
import type { InputFormat, Parameter } from '../../../engine/formats/document.ts';
import type { ConstraintLine } from '../../../engine/drawing/overlays/constraints.ts';
import type { Kind, Objective, Representation } from '../../../engine/model/representation.ts';
import { lazyWidth, sparseRows } from '../../../engine/model/sparse-rows.ts';
import { complement } from '../../../engine/numbers/row-sets.ts';
import { keyOf } from '../transport/protocol.ts';
import type { Session } from './session.ts';
import { pageOf, type Page, type Window } from '../transport/window.ts';
import { objectiveAsTyped } from '../../../engine/formats/as-typed.ts';
import { objectiveWithParameters } from '../../../engine/formats/edits/objective.ts';
import { rowName } from '../../../engine/formats/names.ts';
import { arrange, type Arrangement } from '../arrangement.ts';
import { constraintLines } from './constraint-lines.ts';
import { isObvious, objectiveHint } from './hints.ts';
import { inputNotation, inputRowText, numberText, shownOrder } from './writing.ts';
import { rowTable } from './row-table.ts';

export interface Outline {
  readonly format: InputFormat;
  readonly kind: Kind;
  readonly rows: number;
  readonly variables: readonly string[];
  /** The variables, from 0, in the order in which to show them. */
  readonly order: readonly number[];
  /** By row, for those that have one. */
  readonly rowNames: Readonly<Partial<Record<number, string>>>;
  readonly objective?: { readonly sense: Objective['sense']; readonly form: string };
  /** The variables that a `project` or `eliminate` line keeps. */
  readonly kept?: readonly number[];
  readonly hasDecimals: boolean;
  /** How the polyhedron differs from the set that was typed. */
  readonly isRelaxation: boolean;
  readonly isClosure: boolean;
  readonly isApproximate: boolean;
  /** Changes with the rows or the arithmetic, and not with comments, spacing or the objective. */
  readonly fingerprint: string;
}

const MODULUS = 2n ** 61n - 1n;
const MULTIPLIER = 0x1f3d_5b79_a3c5_e791n;

function hashOf(input: Representation): bigint {
  let hash = 0n;
  const take = (a: bigint, b: bigint) => (hash = ((hash * MULTIPLIER + a) * MULTIPLIER + b) % MODULUS);
  if (lazyWidth(input.rows) === undefined) {
    for (const row of input.rows) for (const { num, den } of row) take(num, den);
    return hash;
  }
  sparseRows(input).forEach(({ columns, values }, row) =>
    values.forEach(({ num, den }, k) => {
      take(BigInt(row), BigInt(columns[k]));
      take(num, den);
    }),
  );
  return hash;
}

function outlineOf(session: Session): Outline {
  const { format, variables, decimalPlaces, project, eliminate, integers, typedRows, approximate } =
    session.document;
  const { kind, rows, linearity, objective } = session.input;
  const hash = hashOf(session.input);
  return {
    format,
    kind,
    rows: rows.length,
    variables,
    order: session.cached(shownOrder),
    rowNames: Object.fromEntries(
      typedRows.flatMap(({ name }, row) => (name ? [[row, rowName(session.document, row)]] : [])),
    ),
    objective: objective && {
      sense: objective.sense,
      form:
        objectiveWithParameters(session.text, session.document) ??
        objectiveAsTyped(session.document, objective, session.cached(inputNotation)).slice(
          objective.sense.length + 1,
        ),
    },
    kept: project ?? (eliminate && complement(eliminate, variables.length)),
    hasDecimals: decimalPlaces > 0,
    isRelaxation: integers.length > 0,
    isClosure: typedRows.some(({ strict }) => strict),
    isApproximate: approximate === true,
    fingerprint: keyOf([kind, variables.length, rows.length, hash, linearity, session.settings.arithmetic]),
  };
}

export function outline(session: Session): Outline {
  return session.cached(outlineOf);
}

/** What the text is read as, whether or not it can be read. */
export function format({ parsed }: Session): { readonly format: InputFormat; readonly dialect?: string } {
  return parsed.ok
    ? { format: parsed.document.format, dialect: parsed.document.dialect }
    : { format: parsed.format };
}

/** An integer program needs no warning, since it is solved and the headline tells its relaxation apart. */
export function diagnostics({ parsed }: Session): readonly Diagnostic[] {
  const isProgram = parsed.ok && parsed.document.representation.objective !== undefined;
  return isProgram ? parsed.diagnostics.filter(({ code }) => code !== 'integer') : parsed.diagnostics;
}

export interface NamedNumbers {
  /** The text that their spans are in. */
  readonly text: string;
  readonly hasDecimals: boolean;
  readonly parameters: readonly (Parameter & { readonly reading: string })[];
}

export function parameters(session: Session): NamedNumbers | null {
  const { parameters: all, decimalPlaces } = session.document;
  if (!all) return null;
  return {
    text: session.text,
    hasDecimals: decimalPlaces > 0,
    parameters: all.map((parameter) => ({ ...parameter, reading: numberText(session, parameter.value) })),
  };
}

export interface PlacedRow {
  readonly row: number;
  readonly span: Span;
  readonly name?: string;
  /** How the row was read. Empty where that is obvious. */
  readonly hint: string;
  /** A bound that the format takes for granted, so that its span is no text that could be deleted. */
  readonly implied?: boolean;
  /** Its line in the graphical method. */
  readonly drawn?: ConstraintLine;
}

export interface Lines {
  readonly rows: readonly PlacedRow[];
  readonly disabled: readonly Span[];
  readonly objective?: Omit<PlacedRow, 'row'>;
  /** The values of the parameters that are worked out from others. */
  readonly derived: readonly Omit<PlacedRow, 'row'>[];
  readonly parameterUses: readonly Range[];
}

/** A matrix pasted on one line would otherwise bring every row into view at once. */
const MAX_ROWS_IN_VIEW = 1000;

/** What stands on the lines in view, which count from 1. */
export function lines(session: Session, { start, end }: Window): Lines {
  const { rowSpans, typedRows, disabledRows, objectiveSpan, parameters: named = [] } = session.document;
  const inView = ({ line, endLine }: Span) => endLine >= start && line < end;
  const shown: number[] = [];
  rowSpans.forEach((span, row) => inView(span) && shown.length < MAX_ROWS_IN_VIEW && shown.push(row));
  // A hint that read out only some of a line's rows would seem to say that there are no others.
  const unclear = new Set(
    shown.filter((row) => !isObvious(session, row)).map((row) => rowSpans[row].endLine),
  );
  const hint = objectiveHint(session);
  return {
    rows: shown.map((row) => ({
      row,
      span: rowSpans[row],
      name: rowName(session.document, row),
      drawn: session.cached(constraintLines).find((line) => line.row === row),
      hint: unclear.has(rowSpans[row].endLine) ? inputRowText(session, row) : '',
      ...(typedRows.at(row)?.bound && typedRows[row].terms.length === 0 && { implied: true }),
    })),
    disabled: disabledRows.map(({ span }) => span).filter(inView),
    objective: hint && objectiveSpan ? { span: objectiveSpan, hint } : undefined,
    derived: named
      .filter(({ isDerived, span }) => isDerived && inView(span))
      .map(({ name, value, span }) => ({ span, hint: `${name} = ${numberText(session, value)}` })),
    parameterUses: named.flatMap(({ uses }) => uses).slice(0, MAX_ROWS_IN_VIEW),
  };
}

export function lineOfRow({ document }: Session, row: number): number | undefined {
  return document.rowSpans.at(row)?.line;
}

export function readRow(session: Session, row: number): string | undefined {
  return row < session.input.rows.length ? inputRowText(session, row) : undefined;
}

export function rows(session: Session, window: Window): Page<string> {
  return pageOf(window, session.input.rows.length, (row) => inputRowText(session, row));
}

export function arranged(session: Session, arrangement: Arrangement): number[] {
  return arrange(session.cached(rowTable), arrangement);
}
