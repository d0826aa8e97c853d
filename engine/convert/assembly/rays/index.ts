// The exact `Rays` of ../../kernel/rays.ts in AssemblyScript, for SIMD and long integers that leave no garbage.
import { reserveEntries } from './combine';
import { reserveRows } from './row';
import { entryOf, setColumns, approximationOf, vectorIn } from './vectors';

export { allocate, bytesInUse } from '../heap';
export { adopt, combine, negateSlot, sums, workDone } from './combine';
export { allocateList, sort } from './order';
export { evaluate, evaluateAll, selectRow, table } from './row';
export { allocateText, writeSlot } from './text';
export { release, setUnit } from './vectors';

export function start(columns: usize, rows: usize): void {
  setColumns(columns);
  reserveRows(rows);
  reserveEntries();
}

export function approximation(slot: usize, column: usize): f64 {
  return approximationOf(vectorIn(slot), column);
}

/** For an entry whose approximation is not small. */
export function longEntry(slot: usize, column: usize): usize {
  return entryOf(vectorIn(slot), column, 0);
}
