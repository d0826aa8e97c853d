import type { Fix } from '../../diagnostics.ts';
import { naturalOrder, quoteName } from '../../variables.ts';
import { replaceWith } from '../reader.ts';
import { quote } from '../wording.ts';
import type { Context } from './context.ts';
import { parameterFixes } from './parameter-doubts.ts';
import { isGeneric, isNumbered, looseKey, spellingKey, splitIndex } from './spelling.ts';
import { namesOf, type System } from './system.ts';
import type { Token } from './tokens.ts';

/** The variables in order, and the column, from 1, of every spelling of each. */
export interface Columns {
  readonly variables: readonly string[];
  readonly columnOf: ReadonlyMap<string, number>;
}

const IF_VARIABLE = 'If it is a variable, name it on a "variables" line.';

/** Decides which names are the same variable, and checks those that may be no variable at all. */
export function resolveNames(
  context: Context,
  system: System | undefined,
  declared: readonly string[] | undefined,
): Columns {
  const { mentions } = context;
  const { reader } = context.stream;
  const firsts = new Map<string, string>();
  const apart = declared || !system ? new Set<string>() : spelledApart(context, system);
  for (const name of declared ?? mentions.keys()) {
    const key =
      apart.has(spellingKey(name)) || (mentions.get(name)?.type === 'quoted' && !declared)
        ? `"${name}`
        : spellingKey(name);
    if (!firsts.has(key)) firsts.set(key, name);
  }
  const variables = declared ?? naturalOrder(firsts.values());
  const columnOf = new Map(variables.map((name, index) => [name, index + 1]));
  for (const [name, token] of mentions) {
    if (columnOf.has(name)) continue;
    const twin = firsts.get(spellingKey(name));
    if (twin === undefined) {
      const message = `${quote(name)} is not among the variables ${quote(variables.join(', '))}.`;
      reader.error('variables', token, `${message} Correct it, or name it on a "variables" line.`);
      continue;
    }
    columnOf.set(name, columnOf.get(twin) ?? 0);
    context.assume(
      'spelling',
      token,
      `${quote(name)} and ${quote(twin)} are read as one variable, as are any others spelled in two such ways.`,
    );
  }
  if (!declared && system) checkInferred(context, system, variables);
  for (const token of context.exponents) checkExponent(context, token, columnOf);
  return { variables, columnOf };
}

/** The keys that two names of one row share, as in `x_1 - x1 >= 0`. Nobody spells one variable two ways in a row. */
function sharedInARow({ constraints }: System, keyOf: (name: string) => string): Set<string> {
  const shared = new Set<string>();
  for (const { comparisons } of constraints) {
    for (const comparison of comparisons) {
      const seen = new Set<string>();
      for (const name of namesOf(comparison)) (seen.has(keyOf(name)) ? shared : seen).add(keyOf(name));
    }
  }
  return shared;
}

function spelledApart({ mentions, stream }: Context, system: System): ReadonlySet<string> {
  if (new Set(Array.from(mentions.keys(), spellingKey)).size === mentions.size) return new Set();
  const apart = sharedInARow(system, spellingKey);
  const token = [...mentions.values()].findLast(({ text }) => apart.has(spellingKey(text)));
  if (token)
    stream.reader.report(
      'warning',
      'assumed',
      token,
      `${quote(token.text)} shares a row with another spelling of it, so they are read as two variables.`,
    );
  return apart;
}

/** With no declaration, `xy` beside x and y is a product, and `X` beside x is probably a slip. */
function checkInferred(context: Context, system: System, variables: readonly string[]): void {
  const { reader } = context.stream;
  const known = new Set(variables.map(spellingKey));
  const byLooseKey = new Map<string, string>();
  const twins: [Token, string][] = [];
  for (const [name, token] of context.mentions) {
    if (token.type !== 'name') continue;
    const factors = name.match(/\p{L}_?\d*/gu) ?? [];
    if (
      factors.length > 1 &&
      factors.join('') === name &&
      factors.every((part) => known.has(spellingKey(part)))
    )
      reader.error(
        'non-linear',
        token,
        `${quote(name)} is not linear: it multiplies variables. ${IF_VARIABLE}`,
        ...parameterFixes(context.stream, factors),
      );
    else if (/^[xyz]{2,3}$/.test(name))
      reader.report(
        'warning',
        'assumed',
        token,
        `${quote(name)} is read as one variable; a product is not linear. ${IF_VARIABLE}`,
      );
    else if (/^[A-Z]x$/.test(name) && ['b', 'd', 'h'].some((side) => known.has(side)))
      reader.error(
        'unsupported',
        token,
        `${quote(name)} looks like a matrix times a vector. Give the numbers, as in "A = [1 2; 3 4]" and "b = [5; 6]". ${IF_VARIABLE}`,
      );
    else checkGroupName(context, token, known, variables);
    const twin = byLooseKey.get(looseKey(name));
    if (twin === undefined) byLooseKey.set(looseKey(name), name);
    else if (spellingKey(twin) !== spellingKey(name)) twins.push([token, twin]);
  }
  if (twins.length > 0) checkTwins(context, system, twins, variables);
}

/** `x_{1,2}` beside x1 and x2, or `xi` beside xa and xb, may be meant for them all. */
function checkGroupName(
  { stream: { reader } }: Context,
  token: Token,
  known: ReadonlySet<string>,
  variables: readonly string[],
): void {
  const indexed = splitIndex(token.text);
  const { stem, index } = indexed;
  const isListing =
    isNumbered(indexed) && index.includes(',') && index.split(',').every((part) => known.has(stem + part));
  const isSibling = (name: string) => name.length === 2 && name[0] === stem && !isGeneric(splitIndex(name));
  const isRespelled = index.includes(',') && known.has(stem + index.replaceAll(',', ''));
  if (isRespelled)
    reader.error(
      'ambiguous',
      token,
      `${quote(token.text)} could be ${quote(stem + index.replaceAll(',', ''))} or another variable. Spell them alike. ${IF_VARIABLE}`,
    );
  else if (isListing || (/^[ij]$/.test(index) && stem.length === 1 && variables.filter(isSibling).length > 1))
    reader.error(
      'ambiguous',
      token,
      `${quote(token.text)} may stand for several variables. List them, as in "x1, x2 >= 0". ${IF_VARIABLE}`,
    );
}

/** Two names that differ only in case are two variables if some row has both. */
function checkTwins(
  context: Context,
  system: System,
  twins: readonly [Token, string][],
  variables: readonly string[],
): void {
  const { reader, tokens } = context.stream;
  const together = sharedInARow(system, looseKey);
  const doubtful = twins.filter(([token]) => !together.has(looseKey(token.text)));
  const [token, twin] = doubtful[0] ?? twins[0];
  const pair = `${quote(token.text)} and ${quote(twin)}`;
  if (doubtful.length === 0)
    return reader.report(
      'warning',
      'assumed',
      token,
      `${pair} are read as two variables. If they are, name them on a "variables" line.`,
    );
  const renames = new Map(doubtful.map(([{ text }, other]) => [text, other]));
  const same: Fix = {
    title: `They are one: write ${twin}`,
    edits: tokens.flatMap(({ type, text, start, end }) =>
      type === 'name' && renames.has(text) ? [{ start, end, text: renames.get(text) ?? text }] : [],
    ),
  };
  const line = `variables ${variables.map(quoteName).join(', ')}${reader.newline}`;
  reader.error(
    'ambiguous',
    token,
    `${pair} could be one variable or two. Spell them alike, or name both on a "variables" line.`,
    // A name that dots or a sum stand for is nowhere in the text.
    ...(same.edits.length > 0 ? [same] : []),
    replaceWith('They are two', { start: 0, end: 0 }, line),
  );
}

/** `2e1` is twenty, unless the text has a variable e1; and likewise `2e+1` with a variable e. */
function checkExponent(
  { stream: { reader }, parameters }: Context,
  token: Token,
  columns: ReadonlyMap<string, number>,
): void {
  const [, mantissa, rest = '', name = ''] = /^(.*?)((e\d*).*)$/i.exec(token.text) ?? [];
  if (!columns.has(name) && !parameters?.has(name)) return;
  const message = `${quote(token.text)} could be one number, or a multiple of ${name}. Add a space, or write the number out.`;
  reader.error(
    'number',
    token,
    message,
    replaceWith(`Change to ${mantissa} ${rest}`, token, `${mantissa} ${rest}`),
  );
}
