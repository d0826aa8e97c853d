// A result in the user's terms: the variables in their order, and surviving rows as they were typed.
import { derivedRowText, generatorOf, rowText } from '../../../../engine/formats/describe-row.ts';
import { writeAlgebra } from '../../../../engine/formats/write/algebra.ts';
import type { Representation } from '../../../../engine/model/representation.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { writeDocument, type Form } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { resultNotation, write, type Written } from '../../../core/worker/writing.ts';
import { inColumns, survivorFinder, type Survivor } from './survivors.ts';
import type { Result } from './task.ts';

export interface Arranged {
  readonly representation: Representation;
  readonly variables: readonly string[];
  readonly survivors: readonly (Survivor | undefined)[];
}

export function arrange({ representation, variables: columns, order, origins }: Result): Arranged {
  const { kind, objective } = representation;
  const variables = order.map((j) => columns[j]);
  const linear = new Set(representation.linearity);
  const find = survivorFinder(origins, kind, variables);
  const derived = representation.rows.map((row) => inColumns(row, order));
  const survivors = derived.map((row, index) => find(row, linear.has(index)));
  return {
    representation: {
      ...representation,
      rows: derived.map((row, index) => survivors[index]?.row ?? row),
      objective: objective && { ...objective, coefficients: inColumns(objective.coefficients, order) },
    },
    variables,
    survivors,
  };
}

export interface ResultRow {
  readonly name?: string;
  /** Of a generator. */
  readonly type?: string;
  /** A constraint, or the coordinates of a generator. */
  readonly cells: readonly Written[];
}

export interface ResultPage extends Page<ResultRow> {
  /** Of generators: the heads of their coordinates. */
  readonly variables?: readonly string[];
  /** Whether any row of the whole result has a name, and whether any is not a point. */
  readonly hasNames: boolean;
  readonly hasTypes: boolean;
}

export function pageOfResult(session: Session, arranged: Arranged, window: Window): ResultPage {
  const { representation, variables, survivors } = arranged;
  const { kind, rows, linearity } = representation;
  const rowAt = (index: number): ResultRow => {
    const [row, linear, survivor] = [rows[index], linearity.includes(index), survivors[index]];
    const name = survivor?.name;
    if (kind === 'H') {
      const textOf = survivor ? rowText : derivedRowText;
      return {
        name,
        cells: [write(session, (notation) => textOf(kind, row, linear, notation), { variables })],
      };
    }
    const { type, coordinates } = generatorOf(row, linear);
    return { name, type, cells: coordinates.map((entry) => write(session, ({ number }) => number(entry))) };
  };
  return {
    ...pageOf(window, rows.length, rowAt),
    variables: kind === 'V' ? variables : undefined,
    hasNames: survivors.some((survivor) => survivor?.name),
    hasTypes: kind === 'V' && (linearity.length > 0 || rows.some(([lead]) => lead.num === 0n)),
  };
}

/** Exact, whichever way the page shows its numbers. The Polyhedra format has no names for rows. */
export function writeResult(session: Session, arranged: Arranged, form: Form): string {
  const { representation, variables, survivors } = arranged;
  const { arithmetic } = session.settings;
  if (form === 'polyhedra') return writeDocument(session, representation, form, variables);
  const notation = resultNotation(session, { variables });
  const { rescale } = notation;
  const rows = representation.rows.map((row, index) =>
    rescale && representation.kind === 'H' && !survivors[index] ? rescale(row) : row,
  );
  const typedRows = survivors.map((survivor) => ({ name: survivor?.name, terms: [] }));
  return writeAlgebra(
    { ...representation, rows },
    {
      variables,
      arithmetic,
      notation: arithmetic.kind === 'exact' ? notation : undefined,
      model: { typedRows, integers: [], binaries: [] },
    },
  );
}
