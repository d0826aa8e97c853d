// Apart from space.ts, which the page's main thread uses and which must not bring it the conversion.
import type { Conversion } from '../convert/conversion.ts';
import { convert } from '../convert/convert.ts';
import type { Representation } from '../model/representation.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { toPrimitive, type IntegerVector } from '../numbers/vectors.ts';
import { applyMatrix, type Chart } from './chart.ts';
import { integerRepresentation, representationOf } from './representations.ts';
import { isIdentity } from './space.ts';

function mapRows(set: Representation, matrix: readonly IntegerVector[], arithmetic?: Arithmetic): Conversion {
  const rows = set.rows.map((row) => applyMatrix(matrix, toPrimitive(row)));
  return convert(integerRepresentation(set.kind, matrix.length - 1, rows, set.linearity), { arithmetic });
}

/** The polyhedron as the chart shows it. The rows that were mapped, H or V, keep their numbers. */
export function imageOf(
  source: Conversion | Representation,
  chart: Chart,
  arithmetic = 'shape' in source ? source.arithmetic : undefined,
): Conversion {
  const converted = () => ('shape' in source ? source : convert(source));
  if (isIdentity(chart)) return converted();
  const kind = chart.backward ? 'H' : 'V';
  const set = 'kind' in source && source.kind === kind ? source : representationOf(converted(), kind);
  return mapRows(set, chart.backward ?? chart.forward, arithmetic);
}
