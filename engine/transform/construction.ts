import { canonicalize } from '../analyze/canonicalize.ts';
import { toRow } from '../convert/canonical.ts';
import { convert } from '../convert/convert.ts';
import { FacetryError } from '../errors.ts';
import {
  checkRepresentation,
  checkVariableIndex,
  represented,
  type Kind,
  type Representation,
  type Represented,
  type VRepresentation,
} from '../model/representation.ts';
import { isPoint, plainGenerators } from '../lp/generators.ts';
import { EXACT, type Arithmetic, type ArithmeticOptions } from '../numbers/arithmetic.ts';
import { ZERO } from '../numbers/rational.ts';
import { range } from '../numbers/row-sets.ts';
import { toPrimitive, type Vector } from '../numbers/vectors.ts';
import { checkCount, limitsOf, type WorkOptions } from '../work.ts';

/** The options of every function that builds a new polyhedron. */
export interface ConstructionOptions extends WorkOptions, ArithmeticOptions {
  /** True unless given: the canonical form. False keeps every row that the construction produces. */
  readonly minimal?: boolean;
}

/**
 * A new polyhedron, which can be passed on as a representation: `convert(polar(p))`. It has no objective, whatever
 * its operands had.
 */
export interface Construction<K extends Kind = Kind> extends Represented<K> {
  readonly arithmetic: Arithmetic;
}

export function isKind<K extends Kind>(source: Representation, kind: K): source is Representation<K> {
  return source.kind === kind;
}

/** The polyhedron in the given kind of representation, converted only if it has to be. */
export function inKind<K extends Kind>(
  kind: K,
  source: Representation,
  options: ConstructionOptions,
): Representation<K> {
  checkRepresentation(source);
  return isKind(source, kind) ? source : { ...convert(source, options).output, kind };
}

export function minimalForm<K extends Kind>(
  source: Representation<K>,
  options: ConstructionOptions,
): Representation<K> {
  return canonicalize(source, options).representation;
}

export function finish<K extends Kind>(
  { kind, ambientDimension, rows, linearity }: Representation<K>,
  options: ConstructionOptions,
): Construction<K> {
  const raw = { kind, ambientDimension, rows, linearity };
  return {
    ...represented(options.minimal === false ? raw : minimalForm(raw, options)),
    arithmetic: options.arithmetic ?? EXACT,
  };
}

export function assemble<K extends Kind>(
  kind: K,
  ambientDimension: number,
  linear: readonly Vector[],
  others: readonly Vector[],
): Representation<K> {
  return { kind, ambientDimension, rows: [...linear, ...others], linearity: linear.map((_, row) => row) };
}

/** The linearity rows, and the others. */
export function splitRows({ rows, linearity }: Representation): [Vector[], Vector[]] {
  const linear = new Set(linearity);
  return [rows.filter((_, row) => linear.has(row)), rows.filter((_, row) => !linear.has(row))];
}

/** Homogeneous rows: the polyhedron is `conv(points) + cone(rays) + span(lines)`, and empty without a point. */
export interface Generators {
  readonly points: readonly Vector[];
  readonly rays: readonly Vector[];
  readonly lines: readonly Vector[];
}

export function generatorsOf(source: Representation, options: ConstructionOptions): Generators {
  const generators = plainGenerators(inKind('V', source, options));
  const linear = new Set(generators.linearity);
  const [points, rays, lines]: Vector[][] = [[], [], []];
  generators.rows.forEach((generator, row) => {
    if (isPoint(generator)) points.push(toRow('V', toPrimitive(generator)));
    else (linear.has(row) ? lines : rays).push(generator);
  });
  return { points, rays, lines };
}

export function fromGenerators(
  ambientDimension: number,
  { points, rays, lines }: Generators,
): VRepresentation {
  return points.length === 0
    ? assemble('V', ambientDimension, [], [])
    : assemble('V', ambientDimension, lines, [...points, ...rays]);
}

export function checkSameSpace(first: Representation, second: Representation): void {
  if (first.ambientDimension !== second.ambientDimension) {
    throw new FacetryError(
      'dimension',
      `The first polyhedron is in R^${first.ambientDimension} and the second in R^${second.ambientDimension}.`,
    );
  }
}

export function checkVariables(source: Representation, variables: readonly number[]): void {
  variables.forEach((variable, place) => {
    checkVariableIndex(source, variable);
    if (variables.indexOf(variable) < place) {
      throw new FacetryError('variable-index', `Variable index ${variable} is given twice.`);
    }
  });
}

/** The first entry of a row, then those of the given variables. */
export function keepEntries<Entry>(row: readonly Entry[], variables: readonly number[]): Entry[] {
  return [row[0], ...variables.map((variable) => row[variable + 1])];
}

export function keepColumns<K extends Kind>(
  { kind, rows, linearity }: Representation<K>,
  variables: readonly number[],
): Representation<K> {
  const kept = rows.map((row) => keepEntries(row, variables));
  return { kind, ambientDimension: variables.length, rows: kept, linearity };
}

/** The same rows in a larger space, with zeros for the new coordinates. */
export function padded<K extends Kind>(
  source: Representation<K>,
  before: number,
  after: number,
): Representation<K> {
  const [left, right] = [before, after].map((count) => range(count).map(() => ZERO));
  const rows = source.rows.map(([lead, ...rest]) => [lead, ...left, ...rest, ...right]);
  return { ...source, ambientDimension: before + source.ambientDimension + after, rows };
}

const BYTES_PER_ENTRY = 80;

/** Refuses a matrix of the given size before it is built. */
export function checkEntries(rows: number, ambientDimension: number, options: WorkOptions): void {
  checkCount(rows, 'rows', options);
  const { megabytes } = limitsOf(options);
  if (rows * (ambientDimension + 1) * BYTES_PER_ENTRY > megabytes * 2 ** 20) {
    throw new FacetryError('limit', `${rows} rows need more memory than the limit of ${megabytes} MB.`);
  }
}
