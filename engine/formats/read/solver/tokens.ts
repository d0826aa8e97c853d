import type { Relation } from '../../../model/model.ts';
import type { Fix } from '../../diagnostics.ts';
import type { Reader } from '../reader.ts';
import type { Piece } from '../source.ts';
import { quote } from '../wording.ts';

export interface Token extends Piece {
  /** A `mark` is anything else, one character at a time. */
  readonly kind: 'number' | 'name' | 'sign' | 'relation' | 'mark' | 'end';
  readonly startsLine: boolean;
}

/** What differs between the dialects. `comment` and `name` are sticky. */
export interface Lexicon {
  readonly comment: RegExp;
  readonly commentMarks: RegExp;
  readonly name: RegExp;
}

/** Solvers allow 255 characters. */
export const MAX_NAME_LENGTH = 1000;

const SPACE = /\s*/y;
const ARROW = /<?->/y;
const RELATION = /[<>]=?|=[<>=]?/y;
const SIGN = /[+-]/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const CHARACTER = /[^]/uy;

export function relationOf({ text }: Token): Relation {
  return text.includes('<') ? '<=' : text.includes('>') ? '>=' : '=';
}

/** The tokens of an LP file, cut as they are asked for. Comments are recorded on the way. */
export class Tokens {
  readonly reader: Reader;
  /** The token that was taken last. */
  last: Token = { kind: 'end', text: '', start: 0, end: 0, startsLine: true };
  private readonly lexicon: Lexicon;
  private readonly patterns: readonly (readonly [Token['kind'], RegExp])[];
  private readonly ahead: Token[] = [];
  private position = 0;
  private line = -1;

  constructor(reader: Reader, lexicon: Lexicon) {
    this.reader = reader;
    this.lexicon = lexicon;
    this.patterns = [
      ['name', lexicon.name],
      ['number', NUMBER],
      ['mark', ARROW],
      ['sign', SIGN],
      ['relation', RELATION],
      ['mark', CHARACTER],
    ];
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.cut());
    return this.ahead[distance];
  }

  next(): Token {
    this.last = this.peek();
    this.ahead.shift();
    return this.last;
  }

  /** Takes the next token if it is `text`. */
  skip(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.next();
    return found;
  }

  take(kind: Token['kind'], wanted: string): Token {
    return this.peek().kind === kind ? this.next() : this.expected(wanted);
  }

  expected(wanted: string, ...fixes: Fix[]): never {
    const token = this.peek();
    if (token.kind === 'end')
      return this.reader.fail(
        'syntax',
        this.last,
        `The text ends here, but ${wanted} must follow.`,
        ...fixes,
      );
    return this.reader.fail('syntax', token, `Expected ${wanted}, but found ${quote(token.text)}.`, ...fixes);
  }

  /** Where the pattern ends if it matches here, and otherwise -1. */
  private endOf(pattern: RegExp): number {
    pattern.lastIndex = this.position;
    return pattern.test(this.reader.text) ? pattern.lastIndex : -1;
  }

  private skipComments(): void {
    for (;;) {
      const start = (this.position = this.endOf(SPACE));
      let end = this.endOf(this.lexicon.comment);
      if (end < 0) return;
      if (this.reader.text.startsWith('/*', start)) {
        const close = this.reader.text.indexOf('*/', end);
        if (close < 0)
          this.reader.fail('syntax', { start, end }, 'This comment is never closed. End it with */.');
        end = close + 2;
      }
      this.reader.comment(this.reader.piece(start, end), this.lexicon.commentMarks);
      this.position = end;
    }
  }

  private cut(): Token {
    this.skipComments();
    const { reader, position: start } = this;
    const line = reader.lineAt(start);
    const startsLine = line > this.line;
    this.line = line;
    for (const [kind, pattern] of this.patterns) {
      const end = this.endOf(pattern);
      if (end < 0) continue;
      if (kind === 'name' && end - start > MAX_NAME_LENGTH)
        reader.fail('limit', { start, end }, 'This passes the limit of 1,000 characters in one name.');
      this.position = end;
      return { kind, text: reader.text.slice(start, end), start, end, startsLine };
    }
    return { kind: 'end', text: '', start, end: start, startsLine: true };
  }
}
