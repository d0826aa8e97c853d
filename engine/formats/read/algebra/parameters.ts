import { compare, type Rational } from '../../../numbers/rational.ts';
import type { Range } from '../../diagnostics.ts';
import type { Parameter } from '../../document.ts';
import { decimalOrFraction } from '../../write/numbers.ts';
import { replaceWith, type Reader } from '../reader.ts';
import { between } from '../source.ts';
import { quote } from '../wording.ts';
import type { Context } from './context.ts';
import { endsInUnit, LET_ADVICE, refuseDescription, type Definition } from './definitions.ts';
import { Expressions } from './expressions.ts';
import { splitProducts } from './parameter-doubts.ts';
import { looseKey, spellingKey } from './spelling.ts';
import { flatten } from './structure.ts';
import { isName, SkipLine, type Token } from './tokens.ts';
import { FUNCTION } from './vocabulary.ts';

/**
 * The numbers that `let` names. Each use becomes a token of its own type before the text is parsed, so that no rule
 * about labels, units or families can take it for a word or a variable. Values are worked out on first use.
 */
export class Parameters {
  private readonly reader: Reader;
  private readonly definitions = new Map<string, Definition>();
  private readonly values = new Map<Definition, Rational>();
  private readonly uses = new Map<Definition, Range[]>();
  /** Those whose values are being worked out, each waiting for the next. */
  private readonly waiting: Definition[] = [];

  constructor(reader: Reader, definitions: readonly Definition[], declared: readonly string[] = []) {
    this.reader = reader;
    const variables = new Set(declared.map(spellingKey));
    for (const definition of definitions) {
      const { name } = definition;
      const key = spellingKey(name.text);
      const earlier = this.definitions.get(key);
      if (earlier) {
        const line = reader.lineAt(earlier.name.start) + 1;
        reader.fail('parameter', name, `${quote(name.text)} already has a value, on line ${line}. Keep one.`);
      }
      if (variables.has(key))
        reader.fail(
          'parameter',
          name,
          `${quote(name.text)} is declared as a variable, so it cannot name a number too. Take it off the "variables" line, or choose another name.`,
        );
      this.definitions.set(key, definition);
      this.uses.set(definition, []);
    }
  }

  has(name: string): boolean {
    return this.definitions.has(spellingKey(name));
  }

  mark(tokens: Token[]): Token[] {
    return splitProducts(this.reader, tokens, (name) => this.has(name)).map((token) =>
      isName(token) && this.has(token.text) ? { ...token, type: 'parameter' } : token,
    );
  }

  /** For a token that `mark` has made. */
  use(context: Context, { text, start, end }: Token): Rational | undefined {
    const definition = this.definitions.get(spellingKey(text));
    if (!definition) return undefined;
    this.uses.get(definition)?.push({ start, end });
    return this.valueOf(context, definition);
  }

  private valueOf(context: Context, definition: Definition): Rational {
    const { reader, values, waiting } = this;
    const known = values.get(definition);
    if (known) return known;
    if (waiting.includes(definition)) {
      const [own, ...others] = waiting.slice(waiting.indexOf(definition)).map(({ name }) => quote(name.text));
      const through = others.length > 0 ? `, through ${others.join(', ')}` : '';
      reader.fail('parameter', definition.name, `${own} depends on itself${through}. Give it a number.`);
    }
    reader.checkLimit('nesting', waiting.push(definition), definition.name);
    const value = this.evaluate(context, definition, definition.value);
    waiting.pop();
    values.set(definition, value);
    return value;
  }

  private expressionOf(typed: readonly Token[]): Token[] {
    const tokens = this.mark([...typed]);
    return endsInUnit(tokens) ? tokens.slice(0, -1) : tokens;
  }

  private evaluate(context: Context, { statement }: Definition, typed: readonly Token[]): Rational {
    const { reader } = this;
    const tokens = this.expressionOf(typed);
    const unknown = tokens.find(
      (token) => isName(token) && !FUNCTION.test(token.text) && !context.isConstant(token.text),
    );
    if (unknown) refuseDescription(reader, statement, unknown, `${quote(unknown.text)} is not a parameter. `);
    const outer = context.stream;
    const stream = (context.stream = flatten(reader, tokens));
    try {
      const expressions = new Expressions(context);
      const value = expressions.valueOf(expressions.sum());
      if (value && stream.done) return value;
      return reader.fail('syntax', stream.range(0, tokens.length), `This is not a number. ${LET_ADVICE}`);
    } catch (error) {
      if (error instanceof SkipLine) reader.stop();
      throw error;
    } finally {
      context.stream = outer;
    }
  }

  /** Once the rest of the text has been read. */
  finish(context: Context, variables: readonly string[]): { parameters: Parameter[] } {
    const { reader } = this;
    const definitions = [...this.definitions.values()];
    const parameters = definitions.map((definition) => this.describe(context, definition));
    const twins = new Map(variables.map((name) => [looseKey(name), name]));
    parameters.forEach(({ name, uses }, place) => {
      const twin = twins.get(looseKey(name));
      const token = definitions[place].name;
      if (twin !== undefined) {
        const message = `${quote(twin)} is read as a variable, and not as the parameter ${quote(name)}.`;
        reader.report('warning', 'assumed', context.mentions.get(twin) ?? token, message);
      } else if (uses.length === 0)
        reader.report('note', 'ignored', token, `Nothing uses ${quote(name)} yet.`);
    });
    return { parameters };
  }

  private describe(context: Context, definition: Definition): Parameter {
    const { reader } = this;
    const name = definition.name.text;
    const placeOf = (tokens: readonly Token[]) => between(tokens[0], tokens[tokens.length - 1]);
    const evaluate = (tokens: readonly Token[]) => this.evaluate(context, definition, tokens);
    const value = this.valueOf(context, definition);
    const tokens = this.expressionOf(definition.value);
    const valueSpan = reader.span(placeOf(tokens));
    const isDerived = tokens.some(({ type }) => type === 'parameter');
    const { ends } = definition;
    const range = ends && ([evaluate(ends[0]), evaluate(ends[1])] as const);
    const step = definition.step && evaluate(definition.step);
    if (definition.step && step && step.num <= 0n)
      reader.fail('parameter', placeOf(definition.step), 'A step must be greater than 0.');
    if (range) {
      const [low, high] = range.map(decimalOrFraction);
      if (compare(range[0], range[1]) > 0)
        reader.fail('parameter', placeOf(ends.flat()), `This range is empty: ${low} is above ${high}.`);
      const nearest = compare(value, range[0]) < 0 ? low : compare(value, range[1]) > 0 ? high : undefined;
      if (nearest !== undefined)
        reader.fail(
          'parameter',
          valueSpan,
          `${quote(name)} is ${decimalOrFraction(value)}, outside its range from ${low} to ${high}. Change the value or the range.`,
          ...(isDerived ? [] : [replaceWith(`Change to ${nearest}`, valueSpan, nearest)]),
        );
    }
    return {
      name,
      value,
      span: reader.span(definition.statement),
      valueSpan,
      isDerived,
      uses: this.uses.get(definition) ?? [],
      ...(range && { range }),
      ...(step && { step }),
    };
  }
}
