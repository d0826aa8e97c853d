// Whole-process timing, shared by the benchmarks. Every command runs in a scratch folder.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FACETRY = fileURLToPath(new URL('../dist/cli/facetry.js', import.meta.url));
if (!existsSync(FACETRY)) throw new Error('The command line is not built: run npm run build.');

export const folder = mkdtempSync(join(tmpdir(), 'facetry-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const facetry = (...words) => [process.execPath, FACETRY, ...words, '--quiet'];

/** Writes an input file and returns its name. */
export function generated(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

/** Seconds and output of one run: infinite seconds past the limit, and nothing if the program is not installed. */
function runOnce([program, ...words], limit) {
  const options = { cwd: folder, maxBuffer: 2 ** 30, timeout: 1000 * limit, killSignal: 'SIGKILL' };
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, words, options);
  const seconds = (performance.now() - start) / 1000;
  if (error?.code === 'ENOENT') return undefined;
  if (error?.code === 'ETIMEDOUT') return { seconds: Infinity };
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed:\n${stderr}`);
  return { seconds, stdout: stdout.toString() };
}

/** The best run of each command. They take turns, so that a busy spell slows them alike. */
export function race(commands, { runs = 3, limit = 600 } = {}) {
  if (!(Number.isInteger(runs) && runs >= 1)) throw new Error('The number of runs must be at least 1.');
  const best = commands.map((command) => runOnce(command, limit));
  for (let round = 1; round < runs; round++) {
    commands.forEach((command, k) => {
      if (!Number.isFinite(best[k]?.seconds)) return;
      const run = runOnce(command, limit);
      if (run.seconds < best[k].seconds) best[k] = run;
    });
  }
  return best;
}

export const rounded = (value) => Number(value.toFixed(2));

/** The row count on the size line of a Polyhedra text. */
export const rowCount = (text) => Number(/^begin\s+(\d+)/m.exec(text)[1]);
