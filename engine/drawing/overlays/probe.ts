import { slacksAt } from '../../analyze/locate.ts';
import { shootRay } from '../../analyze/ray-shooting.ts';
import type { Conversion } from '../../convert/conversion.ts';
import { range, type RowSet } from '../../numbers/row-sets.ts';
import type { Vector } from '../../numbers/vectors.ts';
import { IN_FRACTIONS } from '../labels.ts';
import type { Mark } from '../marks.ts';
import { representationOf } from '../representations.ts';

const MAX_VIOLATED = 3;

/** The probe, the first few rows that it violates, and its ray as far as the first row that it hits. */
export function probeMarks(
  conversion: Conversion,
  { point, direction }: { readonly point: Vector; readonly direction?: Vector },
  draggable: boolean,
  nameOf: (rows: RowSet) => string,
  label = IN_FRACTIONS,
): Mark[] {
  const system = representationOf(conversion, 'H');
  const name = (row: number) => (conversion.input.kind === 'H' ? nameOf([row]) : `result row ${row + 1}`);
  const slacks = slacksAt(system, point);
  const equations = new Set(system.linearity);
  const violated = range(slacks.length).filter((row) =>
    equations.has(row) ? slacks[row].num !== 0n : slacks[row].num < 0n,
  );
  const marks: Mark[] = [
    ...violated.slice(0, MAX_VIOLATED).map((row): Mark => ({
      kind: 'hyperplane',
      role: 'conflict',
      row: system.rows[row],
      near: point,
      label: `violates ${name(row)}`,
    })),
    {
      kind: 'point',
      role: 'probe',
      at: point,
      label: label((write) => write.point(point)),
      handle: draggable ? 'probe' : undefined,
    },
  ];
  if (!direction || direction.every(({ num }) => num === 0n)) return marks;

  const shot = shootRay(system, point, direction, { arithmetic: conversion.arithmetic });
  const ray = { role: 'probe', from: point } as const;
  marks.push({ kind: 'arrow', ...ray, direction, length: 0.45, handle: draggable ? 'ray' : undefined });
  return shot.hit
    ? marks.concat(
        { kind: 'segment', role: 'shot', from: point, to: shot.point },
        {
          kind: 'point',
          role: 'shot',
          at: shot.point,
          label: label((write) => `hits ${name(shot.row)} at ${write.point(shot.point)}`),
        },
      )
    : marks.concat({ kind: 'arrow', ...ray, role: 'shot', direction, length: 1.3, label: 'hits nothing' });
}
