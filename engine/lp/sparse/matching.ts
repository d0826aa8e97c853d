import { NONE } from './compressed.ts';
import { BASIC } from './float-basis.ts';
import type { StandardForm } from './standard-form.ts';

/** Gives each basic variable a line of its own in which it has an entry. A logical variable has just one. */
export class Matching {
  /** `NONE` unless the variable is basic. */
  readonly lineOf: Int32Array;
  readonly variableAt: Int32Array;
  private readonly form: StandardForm;
  private readonly visited: Int32Array;
  private searches = 0;

  constructor(form: StandardForm) {
    this.form = form;
    this.lineOf = new Int32Array(form.variables).fill(NONE);
    this.variableAt = new Int32Array(form.lines).fill(NONE);
    this.visited = new Int32Array(form.lines);
  }

  /** Mends the last matching for a new basis. Returns the variables left over, which make it singular. */
  update(states: Uint8Array): number[] {
    const { lineOf, variableAt } = this;
    const { structurals, lines } = this.form;
    for (let line = 0; line < lines; line++) {
      const [holder, logical] = [variableAt[line], structurals + line];
      if (
        holder === logical ? states[holder] === BASIC : states[holder] === BASIC && states[logical] !== BASIC
      )
        continue;
      if (holder !== NONE) lineOf[holder] = NONE;
      variableAt[line] = NONE;
      if (states[logical] === BASIC) this.match(logical, line);
    }
    const unmatched: number[] = [];
    for (let variable = 0; variable < structurals; variable++)
      if (states[variable] === BASIC && lineOf[variable] === NONE && !this.augment(variable))
        unmatched.push(variable);
    return unmatched;
  }

  private match(variable: number, line: number): void {
    this.lineOf[variable] = line;
    this.variableAt[line] = variable;
  }

  /** A breadth-first search for a path that alternates between entries and matches, and ends at a free line. */
  private augment(root: number): boolean {
    const { lineOf, variableAt, visited } = this;
    const { start, index } = this.form.byColumn;
    const search = ++this.searches;
    const queue = [root];
    const parents = [NONE];
    for (let head = 0; head < queue.length; head++) {
      for (let at = start[queue[head]]; at < start[queue[head] + 1]; at++) {
        const holder = variableAt[index[at]];
        if (holder === NONE) {
          for (let k = head, line = index[at]; k !== NONE; k = parents[k]) {
            const freed = lineOf[queue[k]];
            this.match(queue[k], line);
            line = freed;
          }
          return true;
        }
        if (visited[index[at]] === search || holder >= this.form.structurals) continue;
        visited[index[at]] = search;
        queue.push(holder);
        parents.push(head);
      }
    }
    return false;
  }
}
