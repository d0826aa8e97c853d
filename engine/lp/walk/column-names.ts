import { rowLabel, rowName } from '../../formats/names.ts';
import type { AddedColumn, Column, Program } from './standard-form.ts';

/**
 * What the added variables are called.
 *
 *   rows       s[wood], e[protein], a[protein]; a row with no name gives its number
 *   letters    s1, e2, a2, by the row's number
 *   numbered   x3, x4, x5, going on from the text's variables
 */
export const NAMINGS = ['rows', 'letters', 'numbered'] as const;
export type Naming = (typeof NAMINGS)[number];

/** All different, and none is a variable of the text unless it stands for that variable. */
export interface ColumnNames {
  readonly columns: readonly string[];
  readonly objective: string;
  /** The objective of phase one. */
  readonly auxiliary: string;
  readonly bigM: string;
}

const stemOf = (name: string) => name.replace(/_?\d+$|\[.*\]$/, '');

/** Gives x3, x4, .. after x1 and x2, or after x and y; and y3, y4, .. after y1 and y2. */
function numbering(variables: readonly string[]): () => string {
  const parts = variables.map((name) => /^(\p{L}+_?)(\d{1,9})$/u.exec(name));
  const stem = parts.every((part) => part?.[1] === parts[0]?.[1]) ? (parts[0]?.[1] ?? 'x') : 'x';
  let last = Math.max(variables.length, ...parts.map((part) => (part?.[1] === stem ? Number(part[2]) : 0)));
  return () => `${stem}${++last}`;
}

export function nameColumns(
  program: Program,
  columns: readonly Column[],
  naming: Naming = 'rows',
): ColumnNames {
  const { variables, objectiveName } = program;
  const taken = new Set(variables);
  /** The first of the usual names that is free, or else the first with primes. */
  const claim = (usual: readonly string[], among = taken) => {
    let name = usual.find((candidate) => !among.has(candidate)) ?? usual[0];
    while (among.has(name)) name += '′';
    among.add(name);
    return name;
  };
  const objective = claim([...(objectiveName ? [objectiveName] : []), 'z', 'f', 'g']);
  const stems = new Set([...taken].map(stemOf));
  const letters = {
    slack: claim(['s', 'w', 'u'], stems),
    surplus: claim(['e', 't', 'v'], stems),
    artificial: claim(['a', 'r', 'q'], stems),
  };
  const next = numbering(variables);
  const addedName = ({ kind, row }: AddedColumn) => {
    if (naming === 'numbered') return next();
    const isNamed = naming === 'rows' && rowName(program, row) !== undefined;
    return `${letters[kind]}${isNamed ? `[${rowLabel(program, row)}]` : row + 1}`;
  };
  return {
    objective,
    auxiliary: claim(['w', 'W', 'ξ'], stems),
    bigM: claim(['M', 'K'], stems),
    columns: columns.map((column) => {
      if (column.kind !== 'variable') return claim([addedName(column)]);
      const name = variables[column.variable];
      if (column.bound === undefined) return claim([`${name}${column.sign > 0 ? '⁺' : '⁻'}`]);
      return column.sign > 0 ? name : claim([`${name}′`]);
    }),
  };
}
