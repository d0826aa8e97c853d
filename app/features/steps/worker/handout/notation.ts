// The names, numbers and sentences of a step, in LaTeX. Whatever a user named passes through `latexText`.
import { latexName, latexText } from '../../../../../engine/formats/write/latex-text.ts';
import type { Term } from '../step.ts';

const NAME = /^(−?)(\p{L}+)(′*)(?:_?(\d+)|\[([^[\]]+)\])?([⁺⁻]?)(′*)$/u;
const SIGNS = { '+': '+', '−': '-', '': '' };
const HALVES: Partial<Record<string, string>> = { '⁺': '+', '⁻': '-' };

/** For math mode: `s3`, `s[wood]` and `x2⁺` have subscripts. */
export function texName(name: string): string {
  const match = NAME.exec(name);
  if (!match) return latexName(name);
  const [, minus, stem, primes, number = '', word = '', half, more] = match;
  const below = number || (word && `\\text{${latexText(word)}}`);
  const above = (HALVES[half] ?? '') + '\\prime'.repeat(primes.length + more.length);
  return `${minus && '-'}${latexName(stem)}${below && `_{${below}}`}${above && `^{${above}}`}`;
}

/** For math mode: `−3/2`, or `2M − 1/2`. */
export function texAmount(amount: string): string {
  const plain = amount.replaceAll('−', '-').replace(/\s/g, ' ');
  if (!/^[-+\d./()M ]*$/.test(plain)) return `\\text{${latexText(amount)}}`;
  return plain.replace(/(\d+)\/(\d+)/g, '\\frac{$1}{$2}');
}

/** For math mode, as two cells: the sign, and the rest. */
export function texTerm({ sign, size, name }: Term): [sign: string, rest: string] {
  return [SIGNS[sign], texAmount(size) + (name && `${size && '\\,'}${texName(name)}`)];
}

export type Prose = (text: string) => string;

const escaped = (name: string) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const unbroken = (text: string) => text.split('\u00a0').map(latexText).join('~');

/** Writes sentences with these names as mathematics. One that might be a word, such as "a" or "corn", stays text. */
export function proseWith(names: readonly string[]): Prose {
  const symbols = [...new Set(names)].filter(
    (name) => NAME.test(name) && !/^(?:[aAI]|\p{L}{2,})$/u.test(name),
  );
  if (symbols.length === 0) return unbroken;
  const choices = symbols.sort((a, b) => b.length - a.length).map(escaped);
  const pattern = new RegExp(`(?<![\\p{L}'’_])(${choices.join('|')})(?![\\p{L}\\d_[⁺⁻′])`, 'u');
  return (text) =>
    text
      .split(pattern)
      .map((part, place) => (place % 2 === 0 ? unbroken(part) : `$${texName(part)}$`))
      .join('');
}
