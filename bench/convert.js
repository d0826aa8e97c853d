// Exact conversion, whole process, beside whichever of cddlib, lrs and Normaliz are installed.
//
//   node bench/convert.js [--runs N] [--limit SECONDS] [NAME...]
//
// The ratio is ours / (the fastest peer + an empty Node process). Rows are shuffled, so no one has a lucky order.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { INPUTS, matrixText, polyhedraText } from './convert-inputs.js';
import { seededRandom } from './random.js';
import { facetry, folder, generated, race, rounded, rowCount } from './timing.js';

const { values, positionals: names } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, limit: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const options = { runs: Number(values.runs), limit: Number(values.limit) };

/** Every input is a polytope, so the rows that each program finds can be counted alike. */
const PEERS = {
  cddlib: {
    command: ['sh', '-c', 'exec cddexec_gmp --rep < input.txt'],
    probe: 'cddexec_gmp',
    count: rowCount,
  },
  lrs: {
    command: ['lrs', 'input.txt'],
    probe: 'lrs',
    count: (text) => Number([...text.matchAll(/Totals: (?:vertices|facets)=(\d+)/g)].at(-1)[1]),
  },
  normaliz: {
    command: ['normaliz', 'input.in'],
    probe: 'normaliz',
    count: () => Number(/(\d+) support hyperplanes/.exec(readFileSync(join(folder, 'input.out'), 'utf8'))[1]),
  },
};
const isInstalled = ({ probe }) =>
  race([['sh', '-c', `command -v ${probe} || true`]], { runs: 1 })[0].stdout !== '';
const peers = Object.entries(PEERS).filter(([, peer]) => isInstalled(peer));

const [emptyNode] = race([[process.execPath, '-e', '0']], { runs: 5 });
const shown = ({ seconds }) => (Number.isFinite(seconds) ? rounded(seconds) : `> ${options.limit}`);
const table = {};

for (const [name, make] of Object.entries(INPUTS)) {
  if (names.length > 0 && !names.some((part) => name.includes(part))) continue;
  const { kind, rows: inOrder } = make();
  const random = seededRandom(1);
  const keyed = inOrder.map((row) => [random(), row]).sort(([a], [b]) => a - b);
  const rows = keyed.map(([, row]) => row);
  generated('input.txt', polyhedraText({ kind, rows }));
  generated(
    'input.in',
    `amb_space ${rows[0].length}\ncone ${rows.length}\n${matrixText(rows)}SupportHyperplanes\n`,
  );

  const [ours, ...theirs] = race(
    [facetry('convert', 'input.txt'), ...peers.map(([, peer]) => peer.command)],
    options,
  );
  const found = ours.stdout && rowCount(ours.stdout);
  table[name] = { rows: found, ours: shown(ours) };
  peers.forEach(([peerName, { count }], k) => {
    if (found && Number.isFinite(theirs[k].seconds) && count(theirs[k].stdout) !== found) {
      throw new Error(`${name}: ${peerName} finds ${count(theirs[k].stdout)} rows and we find ${found}.`);
    }
    table[name][peerName] = shown(theirs[k]);
  });
  const fastest = Math.min(options.limit, ...theirs.map(({ seconds }) => seconds));
  if (peers.length > 0) table[name].ratio = rounded(ours.seconds / (fastest + emptyNode.seconds));
}
console.table(table);
