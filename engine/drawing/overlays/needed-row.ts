import { checkRedundancy } from '../../analyze/redundancy.ts';
import type { Conversion } from '../../convert/conversion.ts';
import { selectRows, type Representation } from '../../model/representation.ts';
import { negate } from '../../numbers/rational.ts';
import { complement, type RowSet } from '../../numbers/row-sets.ts';
import { IN_FRACTIONS } from '../labels.ts';
import type { Mark } from '../marks.ts';

function without(system: Representation, rows: RowSet): Representation {
  return selectRows(system, complement(rows, system.rows.length));
}

/** The closure of what only this inequality keeps out. For an equation, all that the other rows allow. */
function gainedWithout(system: Representation, row: number): Representation {
  return system.linearity.includes(row)
    ? without(system, [row])
    : { ...system, rows: system.rows.with(row, system.rows[row].map(negate)) };
}

/** Why an input row is needed: what the polyhedron would be without it, and the witness. Nothing if it is not. */
export function neededRowMarks(
  { input, arithmetic }: Conversion,
  row: number,
  label: string,
  labeller = IN_FRACTIONS,
): Mark[] {
  const verdict = checkRedundancy(input, row, { arithmetic });
  if (verdict.redundant) return [];
  if (verdict.proof !== 'point')
    return [{ kind: 'polyhedron', role: 'gain', set: without(input, [row]), label }];
  return [
    { kind: 'polyhedron', role: 'gain', set: gainedWithout(input, row), label: `gained ${label}` },
    {
      kind: 'point',
      role: 'witness',
      at: verdict.point,
      label: labeller(({ point }) => `witness ${point(verdict.point)}`),
    },
  ];
}
