import { expect, test } from 'vitest';
import { rational } from '../numbers/rational.ts';
import { labeller } from './labels.ts';

const written = (value: string, decimals: boolean) =>
  labeller({ decimals })(({ number }) => number(rational(value)));

test.each([
  ['152535', '152535', '152535'],
  ['-459/200', '−459/200', '−2.295'],
  ['137857/50000000', '0.00275714', '0.00275714'],
  ['1/3', '1/3', { rounded: '≈0.3333', exact: '1/3' }],
  ['457606/3', '457606/3', { rounded: '≈152535.3', exact: '457606/3' }],
  [
    '0.1234567891',
    { rounded: '≈0.1235', exact: '1234567891/10000000000' },
    { rounded: '≈0.1235', exact: '0.1234567891' },
  ],
])('%s is exact in a label, or else is marked and keeps its exact value', (value, fraction, decimal) => {
  expect([written(value, false), written(value, true)]).toEqual([fraction, decimal]);
});
