import { ZERO } from '../../../numbers/rational.ts';
import type { Range } from '../../diagnostics.ts';
import { Boundaries, isSeparator } from './boundaries.ts';
import { readChain, readNames } from './constraints.ts';
import type { Context } from './context.ts';
import type { Declaration } from './declaration.ts';
import { boundsOf, readDomainStatement, readSet, type Domain, type DomainStatement } from './domains.ts';
import { readLead } from './labels.ts';
import { readLingoCall } from './lingo.ts';
import { readObjective, startsObjective, type TypedObjective } from './objective.ts';
import { refuseAsVariable } from './parameter-doubts.ts';
import { readQuantifier, type Quantifier } from './quantifiers.ts';
import { refuseToken } from './refusals.ts';
import { renamed } from './spelling.ts';
import { COORDINATES } from './structure.ts';
import { namesOf, type Comparison, type Constraint, type System, type Typing } from './system.ts';
import { isComparison, NEWLINE, wordOf, type Token, type TokenStream } from './tokens.ts';
import type { Usage } from './usage.ts';

const NO_SENSE = 'If this equation is the objective, put "maximize" or "minimize" in front of it.';

/** Reads a text statement by statement. */
export class Statements implements System {
  readonly constraints: Constraint[] = [];
  readonly typings: Typing[] = [];
  readonly quantifiers: Quantifier[] = [];
  objective?: TypedObjective;
  /** The `(x, y)` of `{ (x, y) : .. }`. */
  coordinates?: Declaration;
  private readonly context: Context;
  private readonly stream: TokenStream;
  private readonly usage: Usage;
  private readonly boundaries: Boundaries;
  /** A label on a line of its own names the next row. */
  private heading?: string;
  /** The word "objective" or "non-negativity" of a heading whose statement has not come yet. */
  private promised?: Token;
  /** How many constraints and typings are out of reach of a bare "integer": those above the line, or before another. */
  private above = { constraints: 0, typings: 0 };

  constructor(context: Context, usage: Usage) {
    this.context = context;
    this.stream = context.stream;
    this.usage = usage;
    this.boundaries = new Boundaries(context, usage);
    this.stream.readAll(() => this.readOne());
    if (this.promised && wordOf(this.promised) === 'nonnegativity')
      this.addDomain(
        [context.mention(renamed(this.promised, 'all'))],
        { low: { value: ZERO } },
        this.promised,
      );
  }

  /** Two headings say what comes next, and are no mere words if it does not. */
  private notePromises(from: number): void {
    for (let at = from; at < this.stream.position; at++)
      if (/^(?:objective|nonnegativity)$/.test(this.stream.wordAt(at))) this.promised = this.stream.get(at);
  }

  private checkPromise(heading: Token, comparisons: readonly Comparison[]): void {
    const { stream } = this;
    if (wordOf(heading) === 'objective') {
      if (comparisons[0]?.relation === '=') stream.refuse('objective', heading, NO_SENSE);
    } else if (comparisons.some((comparison) => namesOf(comparison).size > 1))
      stream.refuse(
        'syntax',
        heading,
        'No signs follow this heading. Write them, as in "x, y >= 0" or "all >= 0".',
      );
  }

  private readOne(): void {
    const { stream, context, usage } = this;
    if (stream.at(NEWLINE))
      this.above = { constraints: this.constraints.length, typings: this.typings.length };
    if (isSeparator(stream, stream.position) || stream.at(',')) return void stream.next();
    if (stream.word() === 'and' && !isComparison(stream.peek(1))) return void stream.next();
    if (/^(?:end|bounds?)$/.test(stream.word()) && isSeparator(stream, stream.position + 1))
      return this.readSectionWord();
    if (stream.take(COORDINATES)) return this.readCoordinates();
    if (this.readAboutVariables()) return;
    const from = stream.position;
    const label = readLead(context, usage);
    this.heading = label ?? this.heading;
    if (stream.position > from) return this.notePromises(from);
    const name = this.heading;
    this.heading = undefined;
    const { promised } = this;
    this.promised = undefined;
    if (startsObjective(stream, usage)) return this.readObjective(name);
    const boundary = this.boundaries.find(false);
    stream.limit = boundary.end;
    const comparisons = readChain(context);
    if (context.parameters && comparisons.every((comparison) => namesOf(comparison).size === 0)) {
      const parameter = stream.tokens.slice(from, boundary.end).find(({ type }) => type === 'parameter');
      if (parameter && comparisons.length > 0) refuseAsVariable(stream, parameter);
    }
    if (promised) this.checkPromise(promised, comparisons);
    if (comparisons[0]?.relation === '=' && /objective|m(?:ax|in)imi[sz]/i.test(boundary.name ?? ''))
      stream.refuse('objective', stream.range(boundary.end, boundary.next), NO_SENSE);
    const { start, end } = stream.range(from, boundary.end);
    this.constraints.push({ start, end, comparisons, name: name ?? boundary.name });
    stream.reader.checkLimit('rows', this.constraints.length, stream.previous);
    stream.position = boundary.next;
  }

  /** LINGO's model may end with END. Elsewhere such a word means defaults that algebra does not have. */
  private readSectionWord(): void {
    const word = this.stream.next();
    if (this.objective?.isAssigned) return;
    const cause = `${this.stream.quoted(word)} belongs to a solver's LP file, where variables are nonnegative unless stated.`;
    this.stream.refuse(
      'syntax',
      word,
      `${cause} Here they are free: remove this line and write every bound.`,
    );
  }

  private readAboutVariables(): boolean {
    const { stream, context, usage } = this;
    const from = stream.position;
    const quantifier = readQuantifier(stream, usage);
    if (quantifier) this.quantifiers.push(quantifier);
    const statement = quantifier
      ? undefined
      : stream.at('@')
        ? readLingoCall(context)
        : readDomainStatement(context, usage);
    if (statement) {
      const range = stream.range(from, stream.position);
      const names = statement.subjects.map((subject) => context.mention(subject));
      this.addDomain(
        names.length > 0 ? names : this.subjectsBefore(statement, range),
        statement.domain,
        range,
      );
      stream.position = this.boundaries.afterLabels(stream.position);
    }
    return stream.position > from;
  }

  private addDomain(names: readonly string[], domain: Domain, range: Range): void {
    const { integer, binary, free, dimension } = domain;
    const comparisons = boundsOf(domain, names, range);
    this.typings.push({
      ...range,
      names,
      integer,
      binary,
      free,
      dimension: names.length === 1 ? dimension : undefined,
    });
    if (comparisons.length > 0) this.constraints.push({ ...range, comparisons, name: this.heading });
    this.heading = undefined;
    if (domain.low) this.promised = undefined;
  }

  /** What "integer" is said of in `x, y >= 0 and integer`. */
  private subjectsBefore({ isPlural }: DomainStatement, range: Range): string[] {
    const constraints = this.constraints.slice(this.above.constraints);
    this.above.constraints = this.constraints.length;
    const typing = this.typings.length > this.above.typings ? this.typings.at(-1) : undefined;
    if (typing && typing.end >= (constraints.at(-1)?.end ?? 0)) return [...typing.names];
    const lists = constraints.map(({ comparisons }) => comparisons.map(namesOf));
    const bounds = lists.slice(lists.findLastIndex((list) => list.some(({ size }) => size !== 1)) + 1);
    const names = [...new Set(bounds.flat().flatMap((set) => [...set]))];
    const isClear = bounds.length === 1 || names.length === 1 || (isPlural && names.length > 0);
    const typed = this.stream.quoted(range);
    return isClear
      ? names
      : this.stream.refuse(
          'ambiguous',
          range,
          `Say which variables are ${typed}, as in "x, y ${this.stream.typed(range)}".`,
        );
  }

  private readCoordinates(): void {
    const { stream, context } = this;
    const from = stream.position;
    const subjects = readNames(context, (index) => stream.get(index).text === 'in');
    if (subjects.length === 0) refuseToken(stream);
    const names = subjects.map((subject) => context.mention(subject));
    const listed = stream.range(from, stream.position);
    const isTyped = stream.take('∈') || stream.takeWord(/^in$/);
    const domain = isTyped ? readSet(context) : stream.takeWord(/^integers$/) ? { integer: true } : {};
    stream.takeWord(/^reals$/);
    if (!isSeparator(stream, stream.position)) refuseToken(stream);
    this.addDomain(names, domain, stream.range(from, stream.position));
    if (
      names.length > 1 &&
      new Set(names).size === names.length &&
      !names.some((name) => name.endsWith('_i'))
    )
      this.coordinates ??= { ...listed, names };
  }

  private readObjective(heading: string | undefined): void {
    const objective = readObjective(this.context, this.usage, this.boundaries);
    if (this.objective)
      this.stream.refuse('objective', objective, 'There is already an objective. Remove one of them.');
    this.objective = { ...objective, name: objective.name ?? heading };
  }
}
