import type { Reader } from '../reader.ts';
import { checkComment } from './comments.ts';
import { Context } from './context.ts';
import { takeDeclaration, type Declaration } from './declaration.ts';
import { takeDefinitions } from './definitions.ts';
import { withoutBullets } from './doubtful-leads.ts';
import { lex } from './lexer.ts';
import { checkParameterUses } from './parameter-doubts.ts';
import { Parameters } from './parameters.ts';
import { flatten } from './structure.ts';
import { isComparison, signOf, TokenStream } from './tokens.ts';
import { Usage } from './usage.ts';

export interface Opened {
  readonly context: Context;
  readonly usage: Usage;
  readonly declaration?: Declaration;
  readonly dialect?: string;
}

/** The steps that algebra and generators share, up to a stream of tokens. */
export function open(reader: Reader, format: 'algebra' | 'generators'): Opened {
  const lexed = lex(reader, { text: reader.text, start: 0, end: reader.text.length }, format === 'algebra');
  const { tokens: rest, definitions } = takeDefinitions(reader, lexed.tokens);
  const { tokens: named, declaration = lexed.declaration } = takeDeclaration(reader, rest);
  const parameters =
    definitions.length > 0 ? new Parameters(reader, definitions, declaration?.names) : undefined;
  const tokens = parameters?.mark(named) ?? named;
  const stream =
    format === 'algebra' ? flatten(reader, withoutBullets(reader, tokens)) : new TokenStream(reader, tokens);
  if (parameters) checkParameterUses(stream);
  const context = new Context(stream, parameters);
  const usage = new Usage(stream);
  for (const comment of lexed.doubtfulComments)
    checkComment(reader, comment, (name) => usage.isVariable(name));
  for (const pi of ['pi', 'Pi', 'π']) if (!isBounded(stream, pi)) context.constants.set(pi, Math.PI);
  return { context, usage, declaration, ...(lexed.isLatex && { dialect: 'LaTeX' }) };
}

/** As a variable is in `pi >= 0` or `pi, rho >= 0`. */
function isBounded(stream: TokenStream, name: string): boolean {
  return stream.tokens.some((token, index) => {
    if (
      token.text !== name ||
      ['/', '*', '(', '-'].includes(signOf(stream.get(index - 1)) ?? '') ||
      stream.get(index - 1).type === 'number'
    )
      return false;
    const [next, bound] = [stream.get(index + 1), stream.get(index + 2)];
    return isComparison(next)
      ? bound.type === 'number'
      : next.text === ',' && isComparison(stream.get(index + 3)) && bound.type === 'name';
  });
}
