import type { Kind } from '../model/representation.ts';
import { intersectRows, range, transpose, type RowSet, type SetFamily } from '../numbers/row-sets.ts';
import { toPrimitive, type IntegerVector, type Vector } from '../numbers/vectors.ts';
import type { Conversion, InputRoles } from './conversion.ts';
import { hasImplicitApex } from './homogenize.ts';
import { rolesOf } from './row-roles.ts';
import { tightSetsOf } from './tight-sets.ts';

/** One representation of a converted polyhedron, with its rows numbered as in the input or the output. */
export interface IncidentRows {
  readonly count: number;
  /** Reads one row of a large output without building the rest. */
  readonly row: (row: number) => Vector;
  readonly rows: readonly IntegerVector[];
  /** For each row, the rows of the other representation that are tight with it. */
  readonly tightWith: readonly RowSet[];
  /** As stated. */
  readonly linearity: RowSet;
  /** Stated and implicit. */
  readonly linear: RowSet;
  /** One row for each facet, or for each vertex and extreme ray. */
  readonly essential: RowSet;
  readonly isEssential: (row: number) => boolean;
}

/**
 * Which generators lie on which inequalities, whichever of the two was the input. It decides every face.
 * Each part is worked out when first read, once for a conversion.
 */
export interface Incidence extends Readonly<Record<Kind, IncidentRows>> {
  readonly roles: InputRoles;
  /** Whether a generator is a point, not a ray or a line. */
  readonly isPoint: (generator: number) => boolean;
  /** The generators are rays alone. Their apex, the origin, has no row, and lies on every inequality. */
  readonly hasImplicitApex: boolean;
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

function incidentRows(
  { count, row, linearity }: Pick<IncidentRows, 'count' | 'row' | 'linearity'>,
  tightSets: () => readonly RowSet[],
  roles: () => Pick<InputRoles, 'linear' | 'essential'>,
): IncidentRows {
  const rows = once(() => range(count).map((index) => toPrimitive(row(index))));
  const essential = once(() => new Set(roles().essential));
  return {
    count,
    row,
    linearity,
    isEssential: (index) => essential().has(index),
    get rows() {
      return rows();
    },
    get tightWith() {
      return tightSets();
    },
    get linear() {
      return roles().linear;
    },
    get essential() {
      return roles().essential;
    },
  };
}

function createIncidence(conversion: Conversion): Incidence {
  const { input, outputSize } = conversion;
  const tightSets = once(() => tightSetsOf(conversion));
  const roles = once(() => rolesOf(conversion, tightSets()));
  const given = incidentRows(
    { count: input.rows.length, row: (row) => input.rows[row], linearity: input.linearity },
    tightSets,
    roles,
  );
  // The output is minimal, and lists its linearity, then its points, then its rays.
  const linearity = range(outputSize.linearity);
  const derived = incidentRows(
    { count: outputSize.rows, row: (row) => conversion.outputRow(row), linearity },
    once(() => transpose({ universe: outputSize.rows, sets: tightSets() }).sets),
    once(() => ({ linear: linearity, essential: range(outputSize.rows).slice(linearity.length) })),
  );
  return {
    H: input.kind === 'H' ? given : derived,
    V: input.kind === 'H' ? derived : given,
    isPoint: (row) =>
      input.kind === 'V'
        ? input.rows[row][0].num > 0n
        : row >= linearity.length && row < linearity.length + conversion.shape.points,
    hasImplicitApex: hasImplicitApex(input),
    get roles() {
      return roles();
    },
  };
}

const known = new WeakMap<Conversion, Incidence>();

export function incidenceOf(conversion: Conversion): Incidence {
  const incidence = known.get(conversion) ?? createIncidence(conversion);
  known.set(conversion, incidence);
  return incidence;
}

/** The rows of the other representation that are tight with all of these rows of the given kind. */
export function tightWithAll(incidence: Incidence, kind: Kind, rows: RowSet): RowSet {
  if (rows.length === 0) return range(incidence[kind === 'H' ? 'V' : 'H'].count);
  const { tightWith } = incidence[kind];
  return rows.map((row) => tightWith[row]).reduce(intersectRows);
}

/** Which input rows are essential, redundant or implicitly linear. */
export function inputRoles(conversion: Conversion): InputRoles {
  return incidenceOf(conversion).roles;
}

/** For each input row, the output rows that are tight with it. Linearity rows are tight with everything. */
export function inputIncidence(conversion: Conversion): SetFamily {
  const { input, outputSize } = conversion;
  return { universe: outputSize.rows, sets: incidenceOf(conversion)[input.kind].tightWith };
}

/** For each output row, the input rows that are tight with it, redundant ones included. */
export function outputIncidence(conversion: Conversion): SetFamily {
  const { kind, rows } = conversion.input;
  return { universe: rows.length, sets: incidenceOf(conversion)[kind === 'H' ? 'V' : 'H'].tightWith };
}
