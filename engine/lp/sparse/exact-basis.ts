import { lcm } from '../../numbers/integers.ts';
import { BlockFinder, type MatchedSystem } from './blocks.ts';
import { NONE } from './compressed.ts';
import type { FillCheck } from './elimination.ts';
import { AT_LOWER, BASIC } from './float-basis.ts';
import { Lifting, primeFor } from './lifting.ts';
import { Matching } from './matching.ts';
import { primeBelow } from './modular.ts';
import { overInteger, subtractMultiple, type Quotient, type Quotients } from './quotients.ts';
import type { IntegerMatrix, StandardForm } from './standard-form.ts';

/** A block that is singular modulo this many primes is replaced. If it was regular after all, only time is lost. */
const PRIMES_TRIED = 2;

/**
 * Exact solves with a basis of [A -I]. In block triangular form nearly all of a typical basis is single entries,
 * which take one division each; the larger blocks are solved by p-adic lifting. A solve touches only the blocks that
 * its right side reaches.
 *
 * Any set of variables will do as a start: where it proves singular, logical variables take over.
 */
export class ExactBasis {
  readonly form: StandardForm;
  readonly states: Uint8Array;
  private readonly matching: Matching;
  private readonly finder: BlockFinder;
  private readonly byColumns: MatchedSystem;
  private readonly byRows: MatchedSystem;
  /** By the first line of each block. */
  private readonly liftings = new Map<number, Lifting>();
  private readonly checkFill: FillCheck;
  private isRegular = false;

  constructor(form: StandardForm, checkFill: FillCheck) {
    const { lineOf, variableAt } = (this.matching = new Matching(form));
    const lines = new Int32Array(form.lines);
    for (let line = 0; line < form.lines; line++) lines[line] = line;
    this.form = form;
    this.checkFill = checkFill;
    this.states = new Uint8Array(form.variables);
    this.finder = new BlockFinder(form.lines);
    this.byColumns = { matrix: form.byColumn, unknownAt: variableAt, equationAt: lines, nodeOf: lines };
    this.byRows = { matrix: form.byRow, unknownAt: lines, equationAt: variableAt, nodeOf: lineOf };
  }

  /** @param states with one basic variable for each line */
  moveTo(states: Uint8Array): void {
    this.states.set(states);
    if (this.matching.variableAt.every((variable) => states[variable] === BASIC)) return;
    this.isRegular = false;
    this.rematch();
  }

  /** A pivot on a nonzero entry of the tableau, which keeps a regular basis regular. */
  exchange(entering: number, leaving: number, state: number): void {
    this.states[entering] = BASIC;
    this.states[leaving] = state;
    this.rematch();
  }

  /** Makes sure that the whole basis is regular, so that no later solve changes it. */
  regularize(): void {
    while (!this.isRegular)
      this.isRegular = this.prepare(this.finder.find(this.byColumns, this.byColumns.nodeOf));
  }

  /** The z with [A -I] z = 0 that has the given nonbasic entries. The basis must be regular. */
  complete(nonbasic: Quotients): Quotients {
    const residual: Quotients = new Map();
    for (const [variable, value] of nonbasic) subtractLine(residual, this.form.byColumn, variable, value);
    const z = new Map(nonbasic);
    this.solve(this.byColumns, residual, z);
    return z;
  }

  /** The same linear function of z, in the nonbasic variables alone. */
  reduce(costs: Quotients): Quotients {
    const residual = new Map(costs);
    this.solve(this.byRows, residual, new Map());
    for (const [variable, { num }] of residual) if (num === 0n) residual.delete(variable);
    return residual;
  }

  /** Leaves in `residual` only the indices that are no equations of the system. */
  private solve(system: MatchedSystem, residual: Quotients, solution: Quotients): void {
    const { matrix, unknownAt, equationAt, nodeOf } = system;
    let blocks: number[][];
    do {
      blocks = this.finder.find(
        system,
        Array.from(residual.keys(), (index) => nodeOf[index]),
      );
    } while (!this.prepare(blocks));
    for (const block of blocks) {
      const rhs = block.map((node) => residual.get(equationAt[node]));
      const isZero = rhs.every((entry) => entry === undefined || entry.num === 0n);
      const values = isZero ? [] : this.solveBlock(system, block, rhs);
      for (const node of block) residual.delete(equationAt[node]);
      const inside = block.length > 1 && !isZero ? new Set(block) : undefined;
      values.forEach((value, k) => {
        if (value.num === 0n) return;
        const unknown = unknownAt[block[k]];
        solution.set(unknown, value);
        for (let at = matrix.start[unknown]; at < matrix.start[unknown + 1]; at++) {
          const index = matrix.index[at];
          if (inside ? inside.has(nodeOf[index]) : nodeOf[index] === block[0]) continue;
          residual.set(index, subtractMultiple(residual.get(index), matrix.value[at], value));
        }
      });
    }
  }

  private solveBlock(system: MatchedSystem, block: number[], rhs: (Quotient | undefined)[]): Quotient[] {
    if (block.length === 1 && rhs[0]) {
      const { start, index, value } = system.matrix;
      const at = index.indexOf(system.equationAt[block[0]], start[system.unknownAt[block[0]]]);
      return [overInteger(rhs[0], value[at])];
    }
    let common = 1n;
    for (const entry of rhs)
      if (entry && entry.num !== 0n && entry.den !== common) common = lcm(common, entry.den);
    const integers = rhs.map((entry) => (entry ? entry.num * (common / entry.den) : 0n));
    const { numerators, denominator } = this.liftingOf(block).solve(integers, system === this.byRows);
    const den = common * denominator;
    return numerators.map((num) => ({ num, den }));
  }

  /** Sorts and factors the larger blocks. False if one was singular, and the basis has therefore changed. */
  private prepare(blocks: number[][]): boolean {
    const { variableAt } = this.matching;
    let isSound = true;
    for (const block of blocks) {
      if (block.length === 1) continue;
      const { elimination } = this.liftingOf(block.sort((a, b) => a - b));
      if (elimination.rank === block.length) continue;
      const { rows, columns } = elimination.deficiency();
      for (const k of columns) this.states[variableAt[block[k]]] = AT_LOWER;
      for (const k of rows) this.states[this.form.structurals + block[k]] = BASIC;
      isSound = false;
    }
    if (!isSound) this.rematch();
    return isSound;
  }

  private liftingOf(block: readonly number[]): Lifting {
    let lifting = this.liftings.get(block[0]);
    if (lifting) return lifting;
    const matrix = this.submatrix(block);
    // Only finitely many primes divide a determinant that is not zero.
    for (let prime = primeFor(matrix, block.length), tried = 1; ; prime = primeBelow(prime), tried++) {
      lifting = new Lifting(matrix, block.length, prime, this.checkFill);
      if (lifting.elimination.rank === block.length || (!this.isRegular && tried === PRIMES_TRIED)) break;
    }
    this.liftings.set(block[0], lifting);
    return lifting;
  }

  private submatrix(block: readonly number[]): IntegerMatrix {
    const { byColumn } = this.form;
    const places = new Map(block.map((line, k) => [line, k]));
    const start = new Int32Array(block.length + 1);
    const index: number[] = [];
    const value: bigint[] = [];
    block.forEach((line, k) => {
      const variable = this.matching.variableAt[line];
      for (let at = byColumn.start[variable]; at < byColumn.start[variable + 1]; at++) {
        const place = places.get(byColumn.index[at]);
        if (place === undefined) continue;
        index.push(place);
        value.push(byColumn.value[at]);
      }
      start[k + 1] = index.length;
    });
    return { start, index: Int32Array.from(index), value };
  }

  private rematch(): void {
    const { states, matching, form } = this;
    this.liftings.clear();
    const unmatched = matching.update(states);
    if (unmatched.length === 0) return;
    for (const variable of unmatched) states[variable] = AT_LOWER;
    matching.variableAt.forEach((variable, line) => {
      if (variable === NONE) states[form.structurals + line] = BASIC;
    });
    matching.update(states);
  }
}

function subtractLine(
  target: Quotients,
  { start, index, value }: IntegerMatrix,
  line: number,
  factor: Quotient,
) {
  for (let at = start[line]; at < start[line + 1]; at++)
    target.set(index[at], subtractMultiple(target.get(index[at]), value[at], factor));
}
