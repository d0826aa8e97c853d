import {
  createWording,
  write,
  type ParsedDocument,
  type Representation,
  type WriteOptions,
} from '../engine/index.ts';

/** The file of a polyhedron, or with `decimals` its algebra. */
export function polyhedronText(representation: Representation, options: WriteOptions): string {
  return write(representation, options.decimals ? 'algebra' : 'polyhedra', options);
}

/** The JSON field that names the input's rows, with null for each that has no name. Nothing if none has one. */
export function rowNamesJson(model: ParsedDocument): object {
  if (!model.typedRows.some(({ name }) => name)) return {};
  const { rowName } = createWording(model);
  const inputRowNames = Array.from(model.representation.rows.keys(), (row) => rowName(row) ?? null);
  return inputRowNames.some((name) => name !== null) ? { inputRowNames } : {};
}

/** The fields that say what the coordinates and row numbers of an answer stand for. */
export function namesJson(model: ParsedDocument): object {
  return { variables: model.variables, ...rowNamesJson(model) };
}

/** Not if they are x, y, z or x1 .. xn, whose order in a tuple is plain. */
export function areNamed(variables: readonly string[]): boolean {
  return variables.some((name, j) => name !== 'xyz'[j]) && variables.some((name, j) => name !== `x${j + 1}`);
}

/** For an answer too long to give a second time by name: which coordinate is which. */
export function coordinateKey({ variables }: ParsedDocument): string[] {
  return areNamed(variables) ? [`the coordinates are ${variables.join(', ')}`] : [];
}

/** Likewise, which row is which. */
export function rowKey(model: ParsedDocument): string[] {
  const { rowName, rowLabel } = createWording(model);
  return model.typedRows.flatMap((_, row) => (rowName(row) ? [`row ${row + 1} is ${rowLabel(row)}`] : []));
}
