// Whole-process benchmarks of linear programming and redundancy removal, beside cddlib and lrs where installed.
//
//   node bench/lp.js [--runs N] [--lp FILE]... [--redundancy FILE]...
//
// With no files it generates its own. Build first: npm run build:cli.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { coveringProgram, degenerateSystem } from './lp-inputs.js';

const FACETRY = fileURLToPath(new URL('../dist/cli/facetry.js', import.meta.url));

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    lp: { type: 'string', multiple: true, default: [] },
    redundancy: { type: 'string', multiple: true, default: [] },
  },
});
const runs = Number(values.runs);
if (!(Number.isInteger(runs) && runs >= 1)) throw new Error('--runs takes a whole number of at least 1.');
if (!existsSync(FACETRY)) throw new Error('The command line is not built: run npm run build:cli.');

const folder = mkdtempSync(join(tmpdir(), 'facetry-bench-'));

/** Wall and CPU seconds of one run, with its output; nothing if the program is not installed. */
function runOnce(command) {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@"';
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30, env: { ...process.env, LC_ALL: 'C' } };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script, 'bash', ...command], options);
  if (status === 127) return undefined;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const [wall, user, system] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { wall, cpu: user + system, stdout };
}

/** The best times of each command. They take turns, so that a busy spell slows them alike. */
function race(...commands) {
  const rounds = Array.from({ length: runs }, () => commands.map(runOnce));
  const best = (k, clock) => Math.min(...rounds.map((round) => round[k][clock]));
  return rounds[0].map((first, k) => first && { ...first, wall: best(k, 'wall'), cpu: best(k, 'cpu') });
}

const facetry = (...words) => [process.execPath, FACETRY, ...words, '--quiet'];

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
    answer: ({ stdout }) => /^begin\s+(\d+)/m.exec(stdout)[1],
    peerAnswer: ({ stdout }) => /^begin\s+(\d+)/m.exec(stdout)?.[1],
    target: 1,
  },
};

const table = {};

function record(name, ours, other, against, target) {
  const ratio = (clock) => (other ? Number((ours[clock] / other[clock]).toFixed(2)) : 'not installed');
  table[name] = {
    seconds: ours.wall,
    against,
    'its seconds': other?.wall,
    ratio: ratio('wall'),
    'CPU ratio': ratio('cpu'),
    target,
  };
}

function compare(taskName, file) {
  const task = TASKS[taskName];
  const [ours, peer] = race(task.ours(file), task.peer(file));
  if (peer && task.answer(ours) !== task.peerAnswer(peer, file)) {
    throw new Error(
      `The answers for ${file} differ: ${task.answer(ours)} and ${task.peerAnswer(peer, file)}.`,
    );
  }
  record(`${taskName} ${file}`, ours, peer, task.peer(file)[0], task.target);
}

function generated(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

/** cddlib writes its results beside its input, so it gets a copy. */
function copied(path) {
  copyFileSync(path, join(folder, basename(path)));
  return basename(path);
}

try {
  for (const task of Object.keys(TASKS)) for (const path of values[task]) compare(task, copied(path));
  if (values.lp.length + values.redundancy.length === 0) {
    const [small, large] = [10_000, 100_000].map((rows) =>
      generated(`${rows}x10.ine`, coveringProgram(rows, 9)),
    );
    compare('lp', small);
    const [base, scaled] = race(TASKS.lp.ours(small), TASKS.lp.ours(large));
    record(`lp ${large}`, scaled, base, `our ${small}`, 15);
    compare('redundancy', generated('degenerate-700x9.ine', degenerateSystem(700, 8)));
  }
  console.table(table);
} finally {
  rmSync(folder, { recursive: true });
}
