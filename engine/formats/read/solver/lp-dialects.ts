import { MAX_NAME_LENGTH, type Lexicon } from './tokens.ts';

/** Who wrote a text of the CPLEX LP kind, where that changes how it is read. */
export type LpDialect = 'CPLEX LP' | 'Gurobi LP' | 'Xpress LP' | 'LINDO';

const FIRST = String.raw`[\p{L}_!"#$%&?@${'`'}'{}|~]`;
const LATER = String.raw`[\p{L}\p{M}\p{N}_!"#$%&?@${'`'}'{}|~()/,.;]`;
const INDEX = String.raw`\[(?:[^\[\]\r\n]|\[[^\[\]\r\n]{0,255}\]){0,255}\]`;

function namePattern(first: string, later: string): RegExp {
  return new RegExp(`${first}(?:${later}){0,${MAX_NAME_LENGTH}}`, 'uy');
}

const CPLEX: Lexicon = {
  comment: /\\[^\r\n]*/y,
  commentMarks: /^\\\*? ?| ?\*\\$/g,
  name: namePattern(FIRST, `${LATER}|${INDEX}`),
};

export const LEXICONS: Record<LpDialect, Lexicon> = {
  'CPLEX LP': CPLEX,
  'Xpress LP': CPLEX,
  // Gurobi puts spaces round every operator, so a hyphen within a word is part of the name.
  'Gurobi LP': { ...CPLEX, name: namePattern(FIRST, `${LATER}|${INDEX}|-(?=${LATER})`) },
  LINDO: {
    comment: /(?:!|title(?=[ \t]+[^\s<>=+)-]))[^\r\n]*/iy,
    commentMarks: /^! ?/,
    name: namePattern(String.raw`\p{L}`, String.raw`[\p{L}\p{M}\p{N}_#$%&?@'.~]|${INDEX}`),
  },
};

const LINDO_COMMENT = /(?:^|[ \t])!.*|^[ \t]*title[ \t].*/gim;
const CPLEX_ONLY =
  /[:\\(]|\b(?:bounds?|generals?|gen|binary|binaries|bin|integers|sos|semi)\b|^[ \t]*int(?:eger)?[ \t]*$/im;
const LINDO_LABEL = /^[ \t]*\w+\)/m;
const LINDO_ENDING = /\bend\s+(?:gin|int|inte|integer|free|sub|slb)[ \t]+\w/i;
const OBJECTIVE_ON_ONE_LINE = /^\s*(?:max|min)\w*[ \t]+\S/i;

/** `head` is the start of the text, where programs sign their files. */
export function dialectOf(text: string, head: string): LpDialect {
  if (/^\\ LP format - for model browsing/m.test(head)) return 'Gurobi LP';
  if (/^\\ ?(?:FICO )?Xpress/im.test(head)) return 'Xpress LP';
  if (/^\s*\\/.test(head)) return 'CPLEX LP';
  const code = text.replace(LINDO_COMMENT, '');
  if (LINDO_ENDING.test(code) || (LINDO_LABEL.test(code) && !code.includes(':'))) return 'LINDO';
  const fitsLindo = code.length < text.length || OBJECTIVE_ON_ONE_LINE.test(code);
  return fitsLindo && !CPLEX_ONLY.test(code) ? 'LINDO' : 'CPLEX LP';
}

/** Without these marks, a text that fits LINDO is valid CPLEX LP too. */
export function hasLindoMarks(text: string): boolean {
  return [LINDO_COMMENT, LINDO_LABEL, LINDO_ENDING].some((mark) => text.search(mark) >= 0);
}

/** Such a file always ends with `End`, unless it was cut short. */
export function isWrittenByProgram(head: string): boolean {
  return /^\\(?:\*.*\*\\| ?(?:Problem name|ENCODING=|LP format - |SCIP STATISTICS|File written by|This file has been generated))/m.test(
    head,
  );
}
