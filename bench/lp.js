// Whole-process benchmarks of linear programming and redundancy removal, beside cddlib and lrs where installed.
//
//   node bench/lp.js [--runs N] [--lp FILE]... [--redundancy FILE]...
//
// With no files it generates its own. Build first: npm run build:cli.
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { coveringProgram, degenerateSystem } from './lp-inputs.js';
import { facetry, folder, generated, race, rounded, rowCount } from './timing.js';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    lp: { type: 'string', multiple: true, default: [] },
    redundancy: { type: 'string', multiple: true, default: [] },
  },
});
const runs = Number(values.runs);

/** The value of an LP and the number of rows kept must agree, or the times mean nothing. */
const TASKS = {
  lp: {
    ours: (file) => facetry('lp', file, '--json'),
    peer: (file) => ['scdd_gmp', file],
    answer: ({ stdout }) => JSON.parse(stdout).value,
    peerAnswer: (_, file) =>
      /optimal_value\s*:\s*(\S+)/.exec(
        readFileSync(join(folder, file.replace(/\.ine$/, '.lps')), 'utf8'),
      )?.[1],
    target: 2,
  },
  redundancy: {
    ours: (file) => facetry('canonicalize', file, '--only', 'redundancy'),
    peer: (file) => ['redund', file],
    answer: ({ stdout }) => rowCount(stdout),
    peerAnswer: ({ stdout }) => rowCount(stdout),
    target: 1,
  },
};

const table = {};

function record(name, ours, other, against, target) {
  const ratio = other ? rounded(ours.seconds / other.seconds) : 'not installed';
  table[name] = {
    seconds: rounded(ours.seconds),
    against,
    'its seconds': other && rounded(other.seconds),
    ratio,
    target,
  };
}

function compare(taskName, file) {
  const task = TASKS[taskName];
  const [ours, peer] = race([task.ours(file), task.peer(file)], { runs });
  const bothFinished = Number.isFinite(ours.seconds + peer?.seconds);
  if (bothFinished && task.answer(ours) !== task.peerAnswer(peer, file)) {
    throw new Error(
      `The answers for ${file} differ: ${task.answer(ours)} and ${task.peerAnswer(peer, file)}.`,
    );
  }
  record(`${taskName} ${file}`, ours, peer, task.peer(file)[0], task.target);
}

/** cddlib writes its results beside its input, so it gets a copy. */
function copied(path) {
  copyFileSync(path, join(folder, basename(path)));
  return basename(path);
}

for (const task of Object.keys(TASKS)) for (const path of values[task]) compare(task, copied(path));
if (values.lp.length + values.redundancy.length === 0) {
  const [small, large] = [10_000, 100_000].map((rows) =>
    generated(`${rows}x10.ine`, coveringProgram(rows, 9)),
  );
  compare('lp', small);
  const [base, scaled] = race([small, large].map(TASKS.lp.ours), { runs });
  record(`lp ${large}`, scaled, base, `our ${small}`, 15);
  compare('redundancy', generated('degenerate-700x9.ine', degenerateSystem(700, 8)));
}
console.table(table);
