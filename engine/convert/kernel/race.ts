import type { InsertionOrder } from '../conversion.ts';
import { DoubleDescription, type Problem, type RunOptions } from './double-description.ts';

export function solve(problem: Problem, order: InsertionOrder, options: RunOptions): DoubleDescription {
  const runs = (order === 'auto' ? (['lex-min', 'sampled-cutoff'] as const) : [order]).map(
    (each) => new DoubleDescription(problem, each, options),
  );
  const total = problem.equations.length + problem.inequalities.length;
  for (;;) {
    const run = runs.reduce((a, b) => (b.work < a.work ? b : a));
    if (run.remaining === 0) return run;
    run.insertNextRow();
    options.onProgress?.({ task: 'Converting', done: total - run.remaining, total, rays: run.rays.count });
  }
}
