/** A changing set of row numbers with constant-time updates, and an array to scan. Its order is arbitrary. */
export class RowPool {
  readonly rows: number[] = [];
  /** One more than each row's position in `rows`; 0 if absent. */
  private readonly places: Int32Array;

  constructor(universe: number, rows: Iterable<number> = []) {
    this.places = new Int32Array(universe);
    for (const row of rows) this.add(row);
  }

  has(row: number): boolean {
    return this.places[row] > 0;
  }

  add(row: number): void {
    if (!this.has(row)) this.places[row] = this.rows.push(row);
  }

  delete(row: number): void {
    if (!this.has(row)) return;
    const last = this.rows[this.rows.length - 1];
    this.rows[this.places[row] - 1] = last;
    this.places[last] = this.places[row];
    this.places[row] = 0;
    this.rows.pop();
  }
}
