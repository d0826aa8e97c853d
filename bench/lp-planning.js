// Whole-process time and peak memory on generated planning models, at one size and at a tenth of it.
//
//   node bench/lp-planning.js [--variables N] [--runs N]
//
// A model has twice as many rows as variables, besides its bounds. Build first: npm run build:cli.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { planningModel, wideSystem } from './lp-planning-inputs.js';
import { facetry, folder, generated, race, rounded } from './timing.js';

const { values } = parseArgs({
  options: { variables: { type: 'string', default: '5000' }, runs: { type: 'string', default: '1' } },
});
const sizes = [Number(values.variables) / 10, Number(values.variables)];

const meter = generated(
  'meter.cjs',
  `process.on('exit', () => require('node:fs').writeFileSync('usage.json', JSON.stringify(process.resourceUsage())));`,
);

const plan = (size) => planningModel(size);
const mistyped = (size) => planningModel(size, { conflict: true });
const namesTheTypo = ({ conflict, inputRowNames }) =>
  conflict.rows.some((row) => /^demand_\d+_12$/.test(inputRowNames[row - 1]));

/** The answers must be right, or the times mean nothing. */
const TASKS = [
  ['lp', 'plan', plan, ({ status }) => status === 'optimal'],
  ['conflict', 'mistyped plan', mistyped, namesTheTypo],
  ['linearity', 'plan', plan, ({ implicit }) => implicit.length === 0],
  ['interior', 'plan', plan, ({ dimension, point }) => dimension === point.length / 2],
  ['redundancy', 'plan', plan, ({ removable }) => removable.length > 0],
  [
    'interior',
    'wide system',
    (size) => wideSystem(size / 5, size),
    ({ dimension, point }) => dimension === point.length,
  ],
];

function measure(command, text, isRight) {
  const [node, ...words] = facetry(command, generated('model.txt', text), '--json');
  const [{ seconds, stdout }] = race([[node, '--require', `./${meter}`, ...words]], {
    runs: Number(values.runs),
  });
  if (!stdout || !isRight(JSON.parse(stdout))) throw new Error(`The answer of ${command} is wrong or late.`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8'));
  return { seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: Math.round(maxRSS / 1024) };
}

const table = {};
for (const [command, name, write, isRight] of TASKS) {
  const [tenth, whole] = sizes.map((size) => measure(command, write(size), isRight));
  table[`${command}, ${name}`] = {
    seconds: rounded(whole.seconds),
    'CPU seconds': rounded(whole.cpu),
    MB: whole.megabytes,
    'CPU seconds at a tenth': rounded(tenth.cpu),
    'MB at a tenth': tenth.megabytes,
    growth: rounded(whole.cpu / tenth.cpu),
  };
}
console.table(table);
