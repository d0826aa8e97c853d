import type { FormatMark, Reader } from '../reader.ts';
import { modellingLanguageOf, withoutCComments } from './languages.ts';

/**
 * How sure it is that a text is a solver's and not textbook algebra. The two look alike, but a solver's variables are
 * nonnegative unless it is told otherwise.
 */
export type Evidence = 'strong' | 'weak' | 'none';

const HEAD_LENGTH = 2000;

export function headOf({ text }: Reader): string {
  return text.slice(0, HEAD_LENGTH);
}

function hasExtension({ options }: Reader, pattern: RegExp): boolean {
  return pattern.test(options.fileName ?? '');
}

/** Unicode relations, LaTeX, and lists such as `x, y >= 0`. */
const ALGEBRA_ONLY =
  /[≤≥⩽⩾≦≧∈]|\\(?:[lg]eq?(?:slant)?|begin|end|text|frac|quad)(?![a-z])|(?:^|[;:]|\bto |s\.t\.)[ \t]{0,80}[a-z]\w{0,40}(?: ?, {0,9}[a-z]\w{0,40}){1,99} {0,9}[<>]/im;

export function isMps(reader: Reader): boolean {
  const { text } = reader;
  if (/\bENDATA\b/.test(text) && /\bROWS\s+[NLGE]\s/.test(text)) return true;
  if (/^[ \t]*ROWS[ \t]*[\r\n]\s*(?:[NLGE][ \t]+[^\s<>=]|\*|COLUMNS\b)/im.test(text)) return true;
  return (
    /^[ \t]*(?:NAME\b|ENDATA[ \t]*$)/m.test(text) &&
    (hasExtension(reader, /\.(?:mps|qps)$/i) || /^[ \t]*COLUMNS[ \t]*$/m.test(text))
  );
}

/** A backslash starts a comment, unless it starts LaTeX. */
const LP_COMMENT_LINE =
  /^[ \t]*(?:\\(?![\\[\](){}]|[a-z]+\b.{0,200}[{\\<>=]|max\b|min\b).*|!.*|(?:title|TITLE|Title)[ \t].*)/gm;
const LP_OPENING = /^[ \t]*(?:(?:max|min)(?:imi[sz]e|imum)?(?![\w(]|[ \t]*=)|subject to\b)/im;
const LP_CONSTRAINTS = /(?:^|\s)(?:subject[ \t]+to|such[ \t]+that|s\.t\.?|st\.?)(?![\w.])/i;
const LP_END = /^[ \t]*end[ \t]*(?:[\\!].*)?$|\d[ \t]+end(?:[ \t]*(?:$|!)|\s+(?:gin|int|free|sub|slb)\s)/im;
const LP_HEADING =
  /^[ \t]*(?:bounds?|generals?|gen|binary|binaries|bin|integers|semi-continuous|sos)[ \t]*(?:\\.*)?$/im;

/** CPLEX LP or LINDO. */
export function lpEvidence(reader: Reader): Evidence {
  const { text } = reader;
  const code = text.replace(LP_COMMENT_LINE, '');
  const opening = code.search(LP_OPENING);
  if (opening < 0) return 'none';
  if (ALGEBRA_ONLY.test(code.replace(/[ \t](?:\\[ *]|!).*/g, ''))) return 'none';
  const isNamed = hasExtension(reader, /\.(?:lp|lpt|ilp|rlp|ltx)$/i);
  const hasConstraints = LP_CONSTRAINTS.test(code);
  const hasComment =
    /^[ \t]*\\(?: +[a-z]{2}|\*|Problem|ENCODING)|\d[ \t]+\\ +[a-z]{2}/im.test(text) &&
    !/[$&]|\\\\/.test(code);
  const hasHeading = LP_HEADING.test(code);
  const preamble = code.slice(0, opening);
  if (/[=%]/.test(preamble)) return 'none';
  if (LP_END.test(code) && (hasConstraints || hasHeading || isNamed || preamble.trim() === ''))
    return 'strong';
  if (/\S/.test(preamble)) return 'none';
  if (hasComment && (hasConstraints || isNamed)) return 'strong';
  return (hasHeading && hasConstraints) || (isNamed && hasConstraints) ? 'weak' : 'none';
}

const LP_SOLVE_OPENING = /^[ \t]*(?:max|min)(?:imi[sz]e)?\s*:/im;
const LP_SOLVE_DECLARATION =
  /(?:^|;)[ \t]*(?:(?:int|bin|sec|sin|free)[ \t]+[a-z_][^;<>=\r\n]{0,9999};|sos[12]?[ \t]*$)/im;
/** Words and signs that algebra has and lp_solve lacks. */
const NOT_LP_SOLVE =
  /[()|\\]|&&|==|(?:^|\s)[#%]|\d ?\/|\/ ?\d|[^\d. ] ?\*|\* ?[^a-z ]|\d,\d{3}|\b(?:and|for|where|variables?|vars?)\s|\w (?:free|integer|binary|unrestricted|urs)\b|\b(?:all|[a-z]_?[ij]) ?>= ?0/im;
const SUBJECT_TO = /(?:^|[\s;])(?:subject[ \t]+to|such[ \t]+that|s\.t\.|st\s{1,9}\w)/i;

export function lpSolveEvidence(reader: Reader): Evidence {
  const { text } = reader;
  if (!text.includes(';')) return 'none';
  const code = withoutCComments(text).trim();
  const firstEnd = code.indexOf(';');
  const isAlgebra = SUBJECT_TO.test(code) || (ALGEBRA_ONLY.test(code) && !/^[ \t]*sos[12]?\b/im.test(code));
  if (firstEnd < 0 || isAlgebra || modellingLanguageOf(reader)) return 'none';
  const first = code.slice(0, firstEnd);
  const isNamed = hasExtension(reader, /\.lp$/i);
  const isMarked = isNamed || text.includes('/*') || LP_SOLVE_DECLARATION.test(code);
  if (!LP_SOLVE_OPENING.test(first)) {
    // The objective may go without "max:", but it must come first.
    const isBareObjective =
      /^[\w\s.+*[\]-]*$/.test(first) && !/^(?:max|min|int|bin|free|var)\w*\s/i.test(first);
    return isMarked && isBareObjective && /[<>=]/.test(code) && (isNamed || !NOT_LP_SOLVE.test(code))
      ? 'strong'
      : 'none';
  }
  if (isNamed || (isMarked && code.endsWith(';'))) return 'strong';
  const lines = code.split(/[\r\n]+/).filter((line) => /[<>=]/.test(line));
  const isClosed = (line: string) => line.trimEnd().endsWith(';');
  const isMostlyClosed = 2 * lines.filter(isClosed).length > lines.length || code.endsWith(';');
  return !/[<>=]/.test(first) && isMostlyClosed && !NOT_LP_SOLVE.test(code) ? 'weak' : 'none';
}

/** The files of linear programming solvers. The LP reader also names the modelling languages, to refuse them. */
export const SOLVER_MARKS: readonly FormatMark[] = [
  { format: 'mps', recognizes: isMps },
  { format: 'lp-solve', recognizes: (reader) => lpSolveEvidence(reader) !== 'none' },
  {
    format: 'lp',
    recognizes: (reader) => lpEvidence(reader) !== 'none' || modellingLanguageOf(reader) !== undefined,
  },
];
