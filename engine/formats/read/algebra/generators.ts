import type { Generator } from '../../describe-row.ts';
import type { Range } from '../../diagnostics.ts';
import { defaultVariables, numberedVariables } from '../../variables.ts';
import type { Reader, Reading } from '../reader.ts';
import { generatorType, Rows } from '../rows.ts';
import { count } from '../wording.ts';
import { withObjective } from './algebra.ts';
import { Boundaries } from './boundaries.ts';
import type { Context } from './context.ts';
import { Expressions } from './expressions.ts';
import { resolveNames } from './names.ts';
import { readObjective, startsObjective, type TypedObjective } from './objective.ts';
import { open } from './open.ts';
import { spellingKey, splitIndex } from './spelling.ts';
import {
  GAP,
  isComparison,
  isName,
  NEWLINE,
  SkipLine,
  wordOf,
  type Token,
  type TokenStream,
} from './tokens.ts';
import { readTuples } from './tuples.ts';
import type { Usage } from './usage.ts';

type Type = Generator['type'];

/** Says that the text holds generators even when it has none, which is the empty set. */
export const GENERATORS_HEADING = /^generators:?$/i;
/** Each sets the type of all that follow it. */
const HEADINGS: readonly (readonly [RegExp, Type])[] = [
  [/^(?:the )?(?:(?:extreme|corner) )?(?:points|vertices|corners)(?: are)?$|^generators$/, 'point'],
  [/^(?:the )?(?:(?:extreme|unbounded|recession) )?(?:rays|directions)(?: are)?$/, 'ray'],
  [/^(?:the )?(?:lines|lineality(?: space)?)(?: are)?$/, 'line'],
];
const HULLS: readonly (readonly [RegExp, Type])[] = [
  [/^(?:conv|co|convexhull|convex hull(?: of)?)$/, 'point'],
  [/^(?:cone|pos|conic hull(?: of)?)$/, 'ray'],
  [/^(?:span|lin)$/, 'line'],
];
const GOLDEN_RATIO = ['φ', 'phi', 'Φ'];
const ADVICE = 'Write (1, 0), ray (1, 1) or line (0, 1).';

export function readGenerators(reader: Reader): Reading {
  const { context, usage, declaration, dialect } = open(reader, 'generators');
  const list = new GeneratorList(context, usage);
  if (reader.failed) reader.stop();
  if (list.dimension === undefined && !declaration)
    reader.fail(
      'empty',
      reader.line(0),
      'There is no generator yet. Type one, such as (1, 0) or ray (1, 1).',
    );
  const dimension = list.dimension ?? declaration?.names.length ?? 0;
  if (declaration && declaration.names.length !== dimension) {
    const cause = `There ${dimension === 1 ? 'is' : 'are'} ${count(dimension, 'coordinate')}`;
    reader.fail(
      'variables',
      declaration,
      `${cause} but ${count(declaration.names.length, 'name')}. Name each once.`,
    );
  }
  const columns = resolveNames(
    context,
    undefined,
    declaration?.names ?? namesForObjective(context, dimension),
  );
  return withObjective(context, columns, list.objective, {
    ...list.rows.finish('V', dimension),
    ...context.parameters?.finish(context, []),
    variables: columns.variables,
    ...(declaration && { variablesSpan: reader.span(declaration) }),
    ...(dialect && { dialect }),
  });
}

/** An objective may call the coordinates x, y, z, w or x1 .. xd without declaring them. */
function namesForObjective({ mentions }: Context, dimension: number): string[] {
  const usual = defaultVariables(dimension);
  const candidates = [
    usual,
    numberedVariables(dimension),
    ...(dimension === 4 ? [['x', 'y', 'z', 'w']] : []),
  ];
  const covers = (names: ReadonlySet<string>) =>
    [...mentions.keys()].every((name) => names.has(spellingKey(name)));
  return candidates.find((names) => covers(new Set(names))) ?? usual;
}

/** Tuples, each a point unless a word in front, a heading above or a hull around it says otherwise. */
class GeneratorList {
  readonly rows: Rows;
  dimension?: number;
  objective?: TypedObjective;
  private readonly context: Context;
  private readonly stream: TokenStream;
  private readonly usage: Usage;
  private heading: Type = 'point';
  /** Inside `cone{..}`: the type, and the bracket that ends it. */
  private hull?: { readonly type: Type; readonly close: number };
  /** The definitions of constants, by their first token, with the token after each. */
  private readonly definitions = new Map<number, number>();
  private sets = 0;
  private readonly stems = new Set<string>();

  constructor(context: Context, usage: Usage) {
    this.context = context;
    this.stream = context.stream;
    this.usage = usage;
    this.rows = new Rows(this.stream.reader);
    for (const name of GOLDEN_RATIO) context.constants.set(name, (1 + Math.sqrt(5)) / 2);
    this.readDefinitions();
    this.stream.readAll(() => this.readOne());
  }

  /** `φ = (1 + √5)/2` may stand anywhere, even below the points that use it. */
  private readDefinitions(): void {
    const { stream, context } = this;
    for (let at = 0; at < stream.tokens.length; at = stream.after(at)) {
      const before = stream.get(at - 1);
      const opens =
        [NEWLINE, ';', ',', ''].includes(before.text) || /^(?:where|with|let)$/i.test(before.text);
      if (!stream.is(at + 1, '=') || stream.get(at).type !== 'name' || !opens) continue;
      let end = at + 2;
      while (![NEWLINE, ';', ',', '.', ''].includes(stream.get(end).text) && !isComparison(stream.get(end)))
        end = stream.after(end);
      const inside = stream.tokens.slice(at + 2, end);
      const isTuple = stream.after(at + 2) === end && stream.is(at + 2, '(');
      if (
        isTuple ||
        inside.length === 0 ||
        inside.some(
          (token) =>
            [',', ';', '{', '∅'].includes(token.text) ||
            (isName(token) && !/^sqrt$/i.test(token.text) && !context.isConstant(token.text)),
        )
      )
        continue;
      [stream.position, stream.limit] = [at + 2, end];
      try {
        const expressions = new Expressions(context);
        const value = expressions.valueOf(expressions.sum());
        if (!value || !stream.done) continue;
        context.constants.set(stream.get(at).text, value);
        this.definitions.set(at, end);
      } catch (error) {
        if (!(error instanceof SkipLine)) throw error;
        stream.reader.stop();
      }
    }
    [stream.position, stream.limit] = [0, stream.tokens.length];
  }

  private readOne(): void {
    const { stream, usage } = this;
    const from = stream.position;
    if (this.hull && from >= this.hull.close) {
      this.hull = undefined;
      return void stream.next();
    }
    const defined = this.definitions.get(from) ?? this.definitions.get(from + 1);
    if (defined !== undefined && (this.definitions.has(from) || /^(?:where|with|let)$/.test(stream.word())))
      return void (stream.position = defined);
    if ([NEWLINE, ',', ';', '.', '{', '}', '•'].some((mark) => stream.take(mark)) || stream.takeWord(/^and$/))
      return;
    if (stream.at('(')) return this.readGenerator(from, undefined, undefined);
    if (stream.at('+')) return this.readPlus();
    if (!startsObjective(stream, usage)) return this.readWords();
    const objective = readObjective(this.context, usage, new Boundaries(this.context, usage));
    if (this.objective)
      stream.refuse('objective', objective, 'There is already an objective. Remove one of them.');
    this.objective = objective;
  }

  /** A sum of two hulls of points is not the hull of them all. */
  private readPlus(): void {
    const { stream } = this;
    const plus = stream.next();
    if (!/^(?:cone|conic|pos|span|lin)$/.test(stream.word()))
      stream.refuse(
        'unsupported',
        plus,
        'Only a cone or a span can be added. For a Minkowski sum, give each polyhedron apart.',
      );
  }

  /** Whatever stands in front of a tuple or a set: a label, a type, a heading or a hull. */
  private readWords(): void {
    const { stream } = this;
    const from = stream.position;
    const isLabelled = stream.peek().type !== 'sign' && (stream.at('=', 1) || stream.at(':', 1));
    const label =
      isLabelled && !this.lookUp(HEADINGS, from, from + 1) && !generatorType(stream.word())
        ? stream.peek().text
        : undefined;
    if (label !== undefined) stream.position += 2;
    const first = stream.position;
    while (stream.peek().type === 'name' && stream.position < first + 5) stream.next();
    const last = stream.position;
    const words = stream.range(first, last);
    const [heading, hull] = [HEADINGS, HULLS].map((table) => this.lookUp(table, first, last));
    if (last > first && !stream.take(':')) stream.take('=');
    if (heading) return void (this.heading = heading);
    if (hull) return this.openHull(hull, words);
    if (label !== undefined && last === first && stream.at('{'))
      return this.countSet(stream.range(from, first));
    if (last === first && label !== undefined && (stream.word() !== '' || stream.at('∅')))
      return void stream.take('∅');
    if (!stream.at('(')) return this.refuseRest(from);
    if (label !== undefined && last === first) this.checkLabel(stream.get(from));
    const type = generatorType(stream.typed(words).replace(/[{}]/g, ''));
    const isName = last === first + 1 && /^\p{Lu}_?\d*'?$|^\p{L}_?\d+$/u.test(stream.get(first).text);
    if (last > first && !type && !isName)
      stream.refuse(
        'syntax',
        words,
        `${stream.quoted(words)} is not a kind of generator. Write point, ray or line.`,
      );
    const opening = type && !stream.is(stream.position - 1, '=') ? first : stream.position;
    return this.readGenerator(opening, type, label ?? (isName ? stream.get(first).text : undefined));
  }

  /** A word over several tuples is a heading, and `r1` beside `v1` is probably a ray. Neither may pass as a point's name. */
  private checkLabel(label: Token): void {
    const { stream } = this;
    if (label.type !== 'name') return;
    const after = stream.after(stream.position);
    const headsList = stream.is(stream.is(after, ',') ? after + 1 : after, '(');
    if (/^\p{L}{3,}$/u.test(label.text) && (headsList || this.sets > 0)) this.countSet(label);
    const { stem, index } = splitIndex(label.text);
    if (index !== '') this.stems.add(stem);
    if (
      index !== '' &&
      this.heading === 'point' &&
      !this.hull &&
      (/^(?:ray|dir|line)$/i.test(stem) ||
        (/^[rd]$/.test(stem) && [...this.stems].some((other) => /^[vpx]$/.test(other))))
    )
      stream.refuse(
        'ambiguous',
        label,
        `${stream.quoted(label)} may name a ray. Write "ray" or "point" in front of its coordinates.`,
      );
  }

  private lookUp(table: typeof HEADINGS, from: number, to: number): Type | undefined {
    const words = this.stream.tokens.slice(from, to).map((token) => wordOf(token) || '?');
    return table.find(([pattern]) => pattern.test(words.join(' ')))?.[1];
  }

  private openHull(type: Type, words: Range): void {
    const { stream } = this;
    const bracket = stream.position;
    const close = stream.mate(bracket);
    const holdsTuples = stream.at('{') || stream.at('(', 1) || stream.at('{', 1) || stream.at(NEWLINE, 1);
    if (type === 'point') this.countSet(words);
    if (close < 0) return void (this.heading = type);
    if (!holdsTuples) return this.readGenerator(bracket, type, undefined);
    this.hull = { type, close };
    stream.next();
  }

  /** Two named sets might be points and rays, or two polyhedra. */
  private countSet(range: Range): void {
    if (++this.sets > 1)
      this.stream.refuse(
        'ambiguous',
        range,
        'This is a second set. Put "Rays:" above rays, or list all the points in one set.',
      );
  }

  private readGenerator(from: number, type: Type | undefined, name: string | undefined): void {
    const { stream } = this;
    const tuples = readTuples(this.context);
    const range = stream.range(from, stream.position);
    const { length } = tuples[0];
    this.dimension ??= length;
    if (length !== this.dimension) {
      const cause = `This has ${count(length, 'coordinate')}, but the first generator has ${this.dimension}.`;
      stream.refuse('row-length', range, `${cause} Give them all the same number.`);
    }
    const next = stream.peek();
    const isTypeAfter =
      generatorType(next.text) && next.gap > GAP.none && !stream.at('(', 1) && !stream.at(':', 1);
    if (isTypeAfter) stream.refuse('syntax', next, `Put ${stream.quoted(next)} in front of its coordinates.`);
    for (const coordinates of tuples)
      this.rows.addGenerator(
        type ?? this.hull?.type ?? this.heading,
        coordinates,
        range,
        name === undefined ? {} : { name },
      );
  }

  private refuseRest(from: number): never {
    const { stream } = this;
    let end = from;
    while (!stream.is(end, NEWLINE) && !stream.is(end, '')) end++;
    const range = stream.range(from, end);
    const isConstraint = stream.tokens
      .slice(from, end)
      .some((token) => isComparison(token) && token.text !== '=');
    const message = isConstraint
      ? 'A constraint cannot stand among generators. Give either constraints or points.'
      : `${stream.quoted(range)} is not a generator. ${ADVICE}`;
    return stream.refuse('syntax', range, message);
  }
}
