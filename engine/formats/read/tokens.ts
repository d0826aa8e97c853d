import { NAME, QUOTED_NAME } from '../variables.ts';
import { nameOf } from './declarations.ts';
import type { Reader } from './reader.ts';
import type { Piece } from './source.ts';

/** The text of a token is its plain spelling: `<=` for `≤`, `x1` for `x₁`. */
export interface Token extends Piece {
  readonly type: 'number' | 'name' | 'quoted' | 'sign';
}

const TOKEN = new RegExp(
  [
    String.raw`((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[¼-¾⅐-⅞]|\\[dt]?frac\{\d+\}\{\d+\})`,
    String.raw`(\p{L}+_\{[\p{L}\d,]+\}|\p{L}+\(\d+(?:,\d+)*\)|${NAME})`,
    `(${QUOTED_NAME})`,
    String.raw`[<>] ?=|=[<>=]|[!~]=|<>|\*\*|\\\\|\\(?:begin|end)\{[a-z*]+\}|\\[a-z]+|\S`,
  ].join('|'),
  'gu',
);

const SPELLINGS = new Map(
  Object.entries({
    '<=': ['< =', '=<', '≤', '⩽', '≦', '\\le', '\\leq', '\\leqslant'],
    '>=': ['> =', '=>', '≥', '⩾', '≧', '\\ge', '\\geq', '\\geqslant'],
    '=': ['=='],
    '!=': ['<>', '~=', '≠', '\\ne', '\\neq'],
    '*': ['×', '·', '⋅', '∙', '\\cdot', '\\times'],
    '/': ['÷'],

    '^': ['**'],
    '(': ['['],
    ')': [']'],
    // What is left of LaTeX's layout.
    '': ['&', '$', '\\\\', '\\quad', '\\qquad'],
  }).flatMap(([plain, others]) => others.map((other) => [other, plain])),
);

export function tokenize(reader: Reader, code: Piece): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(code.text));) {
    const [text, number, name, quoted] = match;
    const start = code.start + match.index;
    const end = start + text.length;
    if (number) tokens.push({ type: 'number', text: plainNumber(text), start, end });
    else if (name) tokens.push({ type: 'name', text: plainName(text), start, end });
    else if (quoted) tokens.push({ type: 'quoted', text: nameOf(reader, { text, start, end }), start, end });
    else if (SPELLINGS.get(text) !== '' && !text.includes('{', 1))
      tokens.push({ type: 'sign', text: SPELLINGS.get(text) ?? text, start, end });
  }
  return tokens;
}

function plainNumber(text: string): string {
  if (text[0] === '\\') return text.replace(/\D+(\d+)\D+(\d+)./, '$1/$2');
  return text > '\x7f' ? text.normalize('NFKC').replace('⁄', '/') : text;
}

/** `x₁` and an italic `𝑥1` are `x1`; `x_{1}` is `x_1`; MATLAB's `x(1)` is `x[1]`. */
function plainName(text: string): string {
  if (/^\w+$/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/\((.*)\)/, '[$1]')
    .replace(/\{(.*)\}/, (_, index: string) => index.replaceAll(',', '_'));
}

/** Reads through the tokens of one line. */
export class TokenStream {
  readonly reader: Reader;
  position = 0;
  private readonly tokens: readonly Token[];
  private readonly finish: Token;

  constructor(reader: Reader, code: Piece) {
    this.reader = reader;
    this.tokens = tokenize(reader, code);
    this.finish = { type: 'sign', text: '', start: code.end, end: code.end };
  }

  get done(): boolean {
    return this.position >= this.tokens.length;
  }

  /** Past the end, a sign with no text. */
  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.finish;
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.finish;
  }

  at(sign: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === sign && token.type === 'sign';
  }

  take(sign: string): boolean {
    const found = this.at(sign);
    if (found) this.position++;
    return found;
  }

  /** The next token in lower case, if it is a word outside quotes. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token.type === 'name' ? token.text.toLowerCase() : '';
  }
}
