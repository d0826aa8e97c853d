import type { Relation } from '../../../model/model.ts';
import { between } from '../source.ts';
import type { Context } from './context.ts';
import { Expressions } from './expressions.ts';
import { isConstant, variableForm } from './forms.ts';
import { refuseOperand, refuseProse, refuseToken } from './refusals.ts';
import { splitIndex } from './spelling.ts';
import { fillDots } from './sums.ts';
import type { Comparison, Operand } from './system.ts';
import { GAP, isComparison, isName, isPlusOrMinus, sign, type Token, type TokenStream } from './tokens.ts';
import { INFINITY } from './vocabulary.ts';

/** One side of a relation: a list of expressions, or an infinity. */
type Member = readonly Operand[] | { readonly infinity: Token; readonly negative: boolean };

/** Reads `member relation member relation ..` up to the stream's limit. */
export function readChain(context: Context): Comparison[] {
  const { stream } = context;
  const from = stream.position;
  let hasRelation = false;
  let words = 0;
  for (let at = from; at < stream.limit && !hasRelation; at++) {
    hasRelation = isComparison(stream.get(at));
    words += Number(isName(stream.get(at)) && isName(stream.get(at + 1)));
  }
  if (!hasRelation && words > 0) refuseProse(stream, from, stream.limit);
  const expressions = new Expressions(context);
  const comparisons: Comparison[] = [];
  const relations: Token[] = [];
  let left = readMember(context, expressions);
  while (isComparison(stream.peek())) {
    const relation = stream.next();
    if (relation.text === '!=')
      stream.refuse(
        'strict',
        relation,
        '"Not equal" does not describe a polyhedron, which is closed and convex. Use <=, >= or =.',
      );
    relations.push(relation);
    const right = readMember(context, expressions);
    compare(context, left, relation, right, comparisons);
    left = right;
  }
  if (!stream.done) refuseToken(stream);
  if (relations.length > 1) checkArrows(stream, relations);
  // A copy has no spare capacity, which counts with millions of rows.
  return hasRelation ? comparisons.slice() : refuseProse(stream, from, stream.limit);
}

/** `=>` is "at least" only where no other spelling shares its chain. */
function checkArrows(stream: TokenStream, relations: readonly Token[]): void {
  const arrows = relations.filter((relation) => stream.typed(relation) === '=>');
  if (arrows.length === 0 || arrows.length === relations.length) return;
  stream.refuse(
    'ambiguous',
    arrows[0],
    'This => looks like an arrow. Keep one side of it, put a colon after a label, or write >=.',
  );
}

function compare(context: Context, left: Member, typed: Token, right: Member, into: Comparison[]): void {
  const { stream } = context;
  const relation = (
    typed.text.length === 1 && typed.text !== '=' ? `${typed.text}=` : typed.text
  ) as Relation;
  if ('infinity' in left || 'infinity' in right) {
    const [lesser, greater] = relation === '>=' ? [right, left] : [left, right];
    const holds =
      relation !== '=' &&
      !('infinity' in lesser && !lesser.negative) &&
      !('infinity' in greater && greater.negative);
    const { infinity } = 'infinity' in left ? left : (right as Exclude<Member, readonly Operand[]>);
    if (!holds)
      stream.refuse(
        'number',
        infinity,
        'No number satisfies this. An infinite bound can only be one that bounds nothing, as in x < ∞.',
      );
    return;
  }
  const isStray = (list: readonly Operand[]) => list.length > 1 && list.some(({ form }) => isConstant(form));
  if (isStray(left) || isStray(right) || (left.length > 1 && right.length > 1)) {
    const message =
      'A list such as "x, y >= 0" holds variables, on one side only. Write one constraint a line.';
    stream.refuse('syntax', between(left[0], right[right.length - 1]), message);
  }
  const strict = relation !== typed.text;
  for (const a of left) for (const b of right) into.push({ left: a, relation, strict, right: b });
}

export function readInfinity(stream: TokenStream): { infinity: Token; negative: boolean } | undefined {
  const signs = isPlusOrMinus(stream.peek()) ? 1 : 0;
  if (!stream.at('∞', signs) && !INFINITY.test(stream.word(signs))) return undefined;
  const negative = stream.at('-');
  stream.position += signs;
  return { infinity: stream.next(), negative };
}

function readMember(context: Context, expressions: Expressions): Member {
  const { stream } = context;
  const infinite = readInfinity(stream);
  if (infinite)
    return stream.done || isComparison(stream.peek())
      ? infinite
      : refuseOperand(stream, sign('∞', infinite.infinity));
  const isListed =
    (stream.at(',', 1) && isName(stream.peek())) ||
    (stream.at('(') && isName(stream.peek(1)) && stream.at(',', 2));
  const from = stream.position;
  const names = isListed ? readNames(context) : [];
  if (names.length > 0 && (stream.done || isComparison(stream.peek())))
    return names.map((name) => ({
      start: name.start,
      end: name.end,
      form: variableForm(context.mention(name), name),
    }));
  stream.position = from;
  const items: Operand[] = [];
  do {
    const { start } = stream.peek();
    const form = expressions.sum();
    items.push({ form, start, end: stream.previous.end });
  } while (takeListJoint(stream));
  return items;
}

/** The comma, "and" or & of `x, y and z >= 0`. */
function takeListJoint(stream: TokenStream): boolean {
  const comma = stream.take(',');
  const isBetweenNames = isName(stream.previous) && isName(stream.peek()) && stream.peek().gap === GAP.fence;
  return stream.takeWord(/^and$/) || comma || isBetweenNames;
}

/**
 * `x, y and z`, `(x1, ..., x5)` or `x1, x2, ..., xn`, where the last is the whole family. It stops in front of
 * whatever does not belong in such a list.
 */
export function readNames(context: Context, isExcluded: (index: number) => boolean = () => false): Token[] {
  const { stream } = context;
  const from = stream.position;
  const close = stream.at('(') || stream.at('[') || stream.at('{') ? stream.mate(from) : -1;
  if (close > 0) stream.next();
  let names: Token[] = [];
  for (let end = stream.position; ;) {
    const dots = names.length > 0 && stream.at('…') ? stream.next() : undefined;
    if (dots) stream.take(',');
    if (!isName(stream.peek()) || isExcluded(stream.position)) {
      if (dots) refuseOperand(stream, dots);
      stream.position = end;
      break;
    }
    const name = stream.next();
    const indexed = splitIndex(name.text);
    if (
      dots &&
      /^[a-z]$/i.test(indexed.index) &&
      indexed.stem === splitIndex(names[names.length - 1].text).stem
    ) {
      const isMember = ({ text }: Token) => splitIndex(text).stem === indexed.stem;
      for (const member of names.filter(isMember)) context.mention(member);
      names = [...names.filter((other) => !isMember(other)), { ...name, text: `${indexed.stem}_i` }];
    } else {
      const filled = dots
        ? fillDots(
            context,
            dots,
            names.slice(-2).map(({ text }) => text),
            name.text,
          )
        : [];
      for (const text of filled) names.push({ ...name, ...between(dots ?? name, dots ?? name), text });
      names.push(name);
    }
    end = stream.position;
    if (!takeListJoint(stream) && !stream.at('…')) break;
  }
  if (close < 0) return names;
  const isWhole = stream.position === close;
  stream.position = isWhole ? close + 1 : from;
  if (isWhole && stream.at('^') && stream.word(1) === 't') stream.position += 2;
  return isWhole ? names : [];
}
