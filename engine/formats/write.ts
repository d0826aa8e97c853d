import { FacetryError } from '../errors.ts';
import { checkRepresentation, type Kind, type Representation } from '../model/representation.ts';
import { writeAlgebra } from './write/algebra.ts';
import { writeCplex } from './write/cplex.ts';
import { writeCsv } from './write/csv.ts';
import { writeJson } from './write/json.ts';
import { writeLatex } from './write/latex.ts';
import { writeMps } from './write/mps.ts';
import { writePolyhedra, type WriteOptions } from './write/polyhedra.ts';
import { writePorta } from './write/porta.ts';

/** The formats that `write` writes. */
export const OUTPUT_FORMATS = ['polyhedra', 'algebra', 'json', 'csv', 'latex', 'lp', 'porta', 'mps'] as const;
/** One of `OUTPUT_FORMATS`. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** What a model may have beyond its rows, and what to say when a format cannot hold it. */
const LOSSES = {
  integers: 'cannot hold integer variables, so this is only the linear relaxation',
  strictness: 'cannot hold strict inequalities, so < and > are written as <= and >=',
  objective: 'cannot hold the objective, so it is left out',
};
type Loss = keyof typeof LOSSES;

interface Writer {
  readonly write: (representation: Representation, options: WriteOptions) => string;
  readonly extension: string | Record<Kind, string>;
  readonly name: string;
  readonly loses: readonly Loss[];
}

const WRITERS: Record<OutputFormat, Writer> = {
  polyhedra: {
    write: writePolyhedra,
    extension: { H: 'ine', V: 'ext' },
    name: 'The Polyhedra format',
    loses: ['integers', 'strictness'],
  },
  algebra: { write: writeAlgebra, extension: 'txt', name: 'Algebra', loses: [] },
  json: { write: writeJson, extension: 'json', name: 'JSON', loses: ['integers', 'strictness'] },
  csv: { write: writeCsv, extension: 'csv', name: 'CSV', loses: ['integers', 'strictness', 'objective'] },
  latex: { write: writeLatex, extension: 'tex', name: 'LaTeX', loses: [] },
  lp: { write: writeCplex, extension: 'lp', name: 'CPLEX LP', loses: ['strictness'] },
  porta: {
    write: writePorta,
    extension: { H: 'ieq', V: 'poi' },
    name: 'PORTA',
    loses: ['integers', 'strictness', 'objective'],
  },
  mps: { write: writeMps, extension: 'mps', name: 'MPS', loses: ['strictness'] },
};

/** The same rows as the text of a file. The public `write`, in analyze/, also finds the point that PORTA needs. */
export function write(
  representation: Representation,
  format: OutputFormat,
  options: WriteOptions = {},
): string {
  if (!OUTPUT_FORMATS.includes(format)) {
    throw new FacetryError('argument', `The format must be one of ${OUTPUT_FORMATS.join(', ')}.`);
  }
  const writer = WRITERS[format];
  const { model, onWarning } = options;
  if (options.decimals && format !== 'algebra') {
    throw new FacetryError('argument', `${writer.name} has no mark for a rounded decimal. Write algebra.`);
  }
  const text = writer.write(checkRepresentation(representation), options);
  const has: Record<Loss, boolean> = {
    integers: (model?.integers.length ?? 0) > 0,
    strictness: model?.typedRows.some(({ strict }) => strict) ?? false,
    objective: representation.objective !== undefined,
  };
  for (const loss of writer.loses) if (has[loss]) onWarning?.(`${writer.name} ${LOSSES[loss]}.`);
  return text;
}

/** Without the dot. */
export function fileExtension(format: OutputFormat, kind: Kind): string {
  const { extension } = WRITERS[format];
  return typeof extension === 'string' ? extension : extension[kind];
}
