import type { NamedOrder } from '../../../engine/convert/trace.ts';

export const ORDER_NAMES: Readonly<Record<NamedOrder, string>> = {
  'min-index': 'As written',
  'max-index': 'Last row first',
  'min-cutoff': 'Min cutoff',
  'max-cutoff': 'Max cutoff',
  'mix-cutoff': 'Mix cutoff',
  'lex-min': 'Lex min',
  'lex-max': 'Lex max',
  random: 'Random',
};
