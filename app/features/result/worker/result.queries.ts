import { writeOutput } from '../../../../engine/convert/write-output.ts';
import { decimalNotation, derivedRowText, generatorOf } from '../../../../engine/formats/describe-row.ts';
import { range } from '../../../../engine/numbers/row-sets.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { writeDocument, type Form } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { outputKind, shownOrder, write, writeOutputRow, type Written } from '../../../core/worker/writing.ts';

/** With more variables, a point reads better as a list of its coordinates that are not zero. */
const MAX_COLUMNS = 40;

export interface ResultLine {
  readonly text: Written;
  /** In a table: `point`, `ray` or `line`, and the coordinates. */
  readonly cells?: { readonly type: string; readonly coordinates: readonly Written[] };
}

export interface ResultPage extends Page<ResultLine> {
  /** Present if the lines make a table. It needs a column for the types unless all are points. */
  readonly table?: { readonly variables: readonly string[]; readonly hasTypes: boolean };
}

const shownVariables = (session: Session) =>
  session.cached(shownOrder).map((j) => session.document.variables[j]);
const hasDirections = ({ result: { shape } }: Session) => shape.rays + shape.lines > 0;

function generatorAt(session: Session, row: number) {
  const { result } = session;
  const { type, coordinates } = generatorOf(result.outputRow(row), row < result.outputSize.linearity);
  return { type, coordinates: session.cached(shownOrder).map((j) => coordinates[j]) };
}

/** To copy or to save: exact, and if readable then with its coordinates in the order shown. */
export function text(session: Session, { form }: { form: Form }): string {
  const { result, document } = session;
  if (session.isKnownEmpty) return writeDocument(session, result.output, form);
  if (form === 'polyhedra') return writeOutput(result, { variables: document.variables });
  const order = session.cached(shownOrder);
  const rows = result.output.rows.map((row) => [row[0], ...order.map((j) => row[j + 1])]);
  return writeDocument(
    session,
    { ...result.output, rows, objective: undefined },
    form,
    shownVariables(session),
  );
}

/** For the editor. It keeps the objective, and the order of the columns, on which the picture's axes rest. */
export function replacement(session: Session, { form }: { form: Form }): string {
  const { objective } = session.input;
  return writeDocument(session, { ...session.result.output, objective }, form);
}

/** The decimals on screen without their marks: inequalities as algebra, generators as a table for a spreadsheet. */
export function roundedText(session: Session): string {
  const { result, document } = session;
  const { rows, linearity } = result.outputSize;
  const notation = decimalNotation(document.variables, session.cached(shownOrder), ({ text }) => text);
  if (outputKind(session) === 'H')
    return range(rows)
      .map((row) => `${derivedRowText('H', result.outputRow(row), row < linearity, notation)}\n`)
      .join('');
  const table = range(rows).map((row) => {
    const { type, coordinates } = generatorAt(session, row);
    return [type, ...coordinates.map((entry) => notation.number(entry))];
  });
  // A spreadsheet runs a cell that starts with = + - or @; such a name is in quotes, after an apostrophe.
  const heads = session.cached(shownOrder).map((j) => notation.names[j].replace(/^"(?=\s*[=+\-@])/, `'"`));
  return [['type', ...heads], ...table]
    .map((cells) => `${cells.slice(hasDirections(session) ? 0 : 1).join('\t')}\n`)
    .join('');
}

const fileLines = (session: Session) => text(session, { form: 'polyhedra' }).trimEnd().split('\n');

/** How many lines of the Polyhedra text come before and after the rows. */
export function frame(session: Session): { head: number; tail: number } {
  const all = session.cached(fileLines);
  const head = all.indexOf('begin') + 2;
  return { head, tail: all.length - head - session.result.outputSize.rows };
}

export function lines(session: Session, { form, ...window }: Window & { form: Form }): ResultPage {
  if (form === 'polyhedra') {
    const all = session.cached(fileLines);
    return pageOf(window, all.length, (line) => ({ text: { exact: all[line] } }));
  }
  const { rows } = session.result.outputSize;
  const variables = shownVariables(session);
  if (outputKind(session) === 'H' || variables.length === 0 || variables.length > MAX_COLUMNS)
    return pageOf(window, rows, (row) => ({ text: writeOutputRow(session, row) }));
  const page = pageOf(window, rows, (row) => {
    const { type, coordinates } = generatorAt(session, row);
    const written = coordinates.map((entry) => write(session, ({ number }) => number(entry)));
    return { text: writeOutputRow(session, row), cells: { type, coordinates: written } };
  });
  return { ...page, table: { variables, hasTypes: hasDirections(session) } };
}
