import { describeObjective } from '../../../engine/formats/describe-row.ts';
import type { Diagnostic, Span } from '../../../engine/formats/diagnostics.ts';
import type { InputFormat, ParsedDocument } from '../../../engine/formats/document.ts';
import type { Kind, Objective } from '../../../engine/model/representation.ts';
import { complement } from '../../../engine/numbers/row-sets.ts';
import { keyOf } from '../transport/protocol.ts';
import type { Session } from './session.ts';
import { pageOf, type Page, type Window } from '../transport/window.ts';
import { objectiveAsTyped } from '../../../engine/formats/as-typed.ts';
import { rowName } from '../../../engine/formats/names.ts';
import { inputNotation, inputRowText } from './writing.ts';

export interface Outline {
  readonly format: InputFormat;
  readonly kind: Kind;
  readonly rows: number;
  readonly variables: readonly string[];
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

function outlineOf(session: Session): Outline {
  const { format, variables, decimalPlaces, project, eliminate, integers, typedRows, approximate } =
    session.document;
  const { kind, rows, linearity, objective } = session.input;
  let hash = 0n;
  for (const row of rows) {
    for (const { num, den } of row) hash = ((hash * MULTIPLIER + num) * MULTIPLIER + den) % MODULUS;
  }
  return {
    format,
    kind,
    rows: rows.length,
    variables,
    rowNames: Object.fromEntries(
      typedRows.flatMap(({ name }, row) => (name ? [[row, rowName(session.document, row)]] : [])),
    ),
    objective: objective && {
      sense: objective.sense,
      form: objectiveAsTyped(session.document, objective, session.cached(inputNotation)).slice(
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

export function diagnostics({ parsed }: Session): readonly Diagnostic[] {
  return parsed.diagnostics;
}

export interface PlacedRow {
  readonly row: number;
  readonly span: Span;
  readonly hint: string;
  /** A bound that the format takes for granted, so that its span is no text that could be deleted. */
  readonly implied?: boolean;
}

export interface Lines {
  /** The hints read the rows aloud. Otherwise the rows are readable, and the hints give them as numbers. */
  readonly reads: boolean;
  readonly rows: readonly PlacedRow[];
  readonly disabled: readonly Span[];
  readonly objective?: Omit<PlacedRow, 'row'>;
}

/** A sparse row in many variables says little as a list of numbers. */
const MAX_HINTED_COLUMNS = 9;

const isReadable = ({ format, dialect }: ParsedDocument) =>
  (format === 'algebra' || format === 'generators') && !dialect;

/** Each notation is explained by the other: numbers by algebra, and algebra by its row of numbers. */
function hintOf(session: Session, row: number): string {
  const { representation } = session.document;
  if (!isReadable(session.document)) return inputRowText(session, row);
  const entries = representation.rows[row];
  return entries.length > MAX_HINTED_COLUMNS
    ? ''
    : `[${entries.map(session.cached(inputNotation).number).join(' ')}]`;
}

/** A matrix pasted on one line would otherwise bring every row into view at once. */
const MAX_ROWS_IN_VIEW = 1000;

/** What stands on the lines in view, which count from 1. */
export function lines(session: Session, { start, end }: Window): Lines {
  const { rowSpans, typedRows, disabledRows, objectiveSpan, format, variables } = session.document;
  const { objective } = session.input;
  const inView = ({ line, endLine }: Span) => endLine >= start && line < end;
  const rows: PlacedRow[] = [];
  rowSpans.forEach((span, row) => {
    if (!inView(span) || rows.length >= MAX_ROWS_IN_VIEW) return;
    const typed = typedRows.at(row);
    rows.push({
      row,
      span,
      hint: hintOf(session, row),
      ...(typed?.bound && typed.terms.length === 0 && { implied: true }),
    });
  });
  return {
    reads: !isReadable(session.document),
    rows,
    disabled: disabledRows.map(({ span }) => span).filter(inView),
    objective:
      objective && objectiveSpan && format === 'polyhedra'
        ? { span: objectiveSpan, hint: describeObjective(objective, variables) }
        : undefined,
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
