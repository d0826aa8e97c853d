import type { Conversion, ConvertOptions } from '../../convert/conversion.ts';
import { convert } from '../../convert/convert.ts';
import { hasFreePoint } from '../../convert/homogenize.ts';
import { incidenceOf, inputRoles } from '../../convert/incidence.ts';
import type { Representation } from '../../model/representation.ts';
import { plainGenerators } from '../../lp/generators.ts';
import { echelon } from '../../numbers/linear-algebra.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import { isZero, toPrimitive, type IntegerVector } from '../../numbers/vectors.ts';

/** A polyhedron as it was given, or its conversion when that is already at hand. */
export type Polyhedron = Representation | Conversion;

export function conversionOf(polyhedron: Polyhedron, options: ConvertOptions): Conversion {
  return 'input' in polyhedron ? polyhedron : convert(polyhedron, options);
}

/** The incidence of a nonempty polyhedron, cut down to its facets and the generators that span its faces. */
export interface FacetIncidence {
  readonly generators: readonly IntegerVector[];
  readonly facets: readonly IntegerVector[];
  /** The row of each facet, and of each generator, in the input or the output. An implicit apex has none. */
  readonly facetRows: RowSet;
  readonly generatorRows: RowSet;
  /** For each generator, the facets that it lies on. */
  readonly facetsAt: readonly RowSet[];
}

export function facetIncidenceOf(conversion: Conversion): FacetIncidence {
  const { input } = conversion;
  const { H, V, hasImplicitApex } = incidenceOf(conversion);
  // Where a convention of the format supplies the apex, no essential row does. Spare generators do no harm,
  // but a zero ray is none: it would pass for a second vertex of a single point.
  const plain =
    hasImplicitApex || hasFreePoint(input) ? plainGenerators(input).rows.map(toPrimitive) : undefined;
  const rows = plain ? range(plain.length).filter((row) => !isZero(plain[row])) : V.essential;
  const places = new Map(H.essential.map((row, place) => [row, place]));
  const facetsAmong = (tight: RowSet) =>
    tight.map((row) => places.get(row) ?? -1).filter((place) => place >= 0);
  return {
    generators: rows.map((row) => plain?.[row] ?? toPrimitive(V.row(row))),
    generatorRows: rows.filter((row) => row < V.count),
    facets: H.essential.map((row) => toPrimitive(H.row(row))),
    facetRows: H.essential,
    facetsAt: rows.map((row) => facetsAmong(V.tightWith[row] ?? H.essential)),
  };
}

/** A basis of the equations that hold on a nonempty polyhedron. */
export function equationsOf(conversion: Conversion): IntegerVector[] {
  const { arithmetic, input, output, shape } = conversion;
  if (shape.equations === 0) return [];
  if (input.kind === 'H' && arithmetic.kind === 'exact') {
    return [...echelon(inputRoles(conversion).linear.map((row) => toPrimitive(input.rows[row]))).rows];
  }
  // The rank of rounded rows is for the conversion to judge, at its tolerance.
  const system = input.kind === 'V' ? output : convert(output, { arithmetic }).output;
  return system.linearity.map((row) => toPrimitive(system.rows[row]));
}
