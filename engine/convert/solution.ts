import { FacetryError } from '../errors.ts';
import type { Kind, Representation } from '../model/representation.ts';
import type { Arithmetic } from '../numbers/arithmetic.ts';
import { range } from '../numbers/row-sets.ts';
import type { Vector } from '../numbers/vectors.ts';
import { emptySet } from './canonical.ts';
import type { Conversion, OtherKind, Shape } from './conversion.ts';
import { hasFreePoint, type Homogenized } from './homogenize.ts';
import type { DoubleDescription } from './kernel/double-description.ts';
import { sortForOutput } from './output-order.ts';
import { readRow } from './read-row.ts';
import { shapeOf } from './shape.ts';

/** A finished run, read as a polyhedron. It is the `Conversion` that callers hold. */
export class Solution<K extends Kind = Kind> implements Conversion<K> {
  readonly input: Representation<K>;
  readonly arithmetic: Arithmetic;
  readonly outputKind: OtherKind<K>;
  readonly outputSize: Conversion['outputSize'];
  readonly problem: Homogenized;
  readonly run: DoubleDescription;
  readonly isEmpty: boolean;
  /** The slots of the output rows that follow the linearity. */
  readonly slots: Int32Array;
  /** Those slots, then that of the inequality 1 >= 0 if it is an extreme ray. It is no output row. */
  readonly allSlots: Int32Array;
  #output: Representation<OtherKind<K>> | undefined;
  #shape: Shape | undefined;

  constructor(input: Representation<K>, problem: Homogenized, run: DoubleDescription) {
    this.input = input;
    this.arithmetic = problem.arithmetic;
    this.outputKind = (input.kind === 'H' ? 'V' : 'H') as OtherKind<K>;
    this.problem = problem;
    this.run = run;

    const all = run.rays.occupied();
    this.isEmpty = input.kind === 'H' ? !all.some((slot) => run.rays.isPoint(slot)) : input.rows.length === 0;
    const trivial = input.kind === 'V' ? this.findTrivial(all) : -1;
    if (trivial >= 0) [all[trivial], all[all.length - 1]] = [all[all.length - 1], all[trivial]];
    this.allSlots = this.isEmpty ? all.subarray(0, 0) : all;
    this.slots = trivial < 0 ? this.allSlots : this.allSlots.subarray(0, -1);
    sortForOutput(this.outputKind, run.rays, this.slots);
    this.outputSize = this.isEmpty
      ? { rows: input.kind === 'V' ? 1 : 0, linearity: 0 }
      : { rows: run.lines.count + this.slots.length, linearity: run.lines.count };
  }

  get output(): Representation<OtherKind<K>> {
    return (this.#output ??= {
      kind: this.outputKind,
      ambientDimension: this.input.ambientDimension,
      rows: range(this.outputSize.rows).map((index) => this.outputRow(index)),
      linearity: range(this.outputSize.linearity),
    });
  }

  get shape(): Shape {
    return (this.#shape ??= shapeOf(this));
  }

  outputRow(index: number): Vector {
    const { rows, linearity } = this.outputSize;
    if (!Number.isInteger(index) || index < 0 || index >= rows) {
      throw new FacetryError('row-index', `There is no row index ${index} among ${rows} output rows.`);
    }
    if (this.isEmpty) return emptySet(this.outputKind, this.input.ambientDimension).rows[index];
    return index < linearity
      ? readRow(this.outputKind, this.run.lines, index)
      : readRow(this.outputKind, this.run.rays, this.slots[index - linearity]);
  }

  /** The place of 1 >= 0, or -1. Every other inequality of a V input touches a point. */
  private findTrivial(slots: Int32Array): number {
    const { run, input } = this;
    const bounded = input.rows.every((row) => row[0].num > 0n);
    if (hasFreePoint(input) || (bounded && slots.length > 1)) return -1;
    const isPoint = run.stamped.map((row) => this.problem.table.isPoint(row));
    return slots.findIndex((slot) => !run.zeroSet(slot).some((stamp) => isPoint[stamp]));
  }
}

export function solutionOf<K extends Kind>(conversion: Conversion<K>): Solution<K> {
  if (conversion instanceof Solution) return conversion as Solution<K>;
  throw new FacetryError('argument', 'This needs the very object that convert() returned, not a copy of it.');
}
