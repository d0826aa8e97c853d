import { complement, type SetFamily } from '../../numbers/row-sets.ts';

/**
 * The text of an .icd, .ecd, .iad or .ead file: each set's number, its size, a colon and its elements, from 1.
 * Compressed, a set that is larger than its complement has its size negated and lists the complement.
 */
export function writeSetFamily({ universe, sets }: SetFamily, { compressed = false } = {}): string {
  const lines = sets.map((set, index) => {
    const inverted = compressed && 2 * set.length > universe;
    const listed = (inverted ? complement(set, universe) : set).map((element) => ` ${element + 1}`);
    return `${index + 1} ${inverted ? -set.length : set.length} :${listed.join('')}\n`;
  });
  return `begin\n${sets.length} ${universe}\n${lines.join('')}end\n`;
}
