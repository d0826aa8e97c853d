import { MINUS_ONE, ONE, type Rational } from '../../../numbers/rational.ts';
import { replaceWith } from '../reader.ts';
import type { Numeral } from '../rows.ts';
import type { Context } from './context.ts';
import { Expressions } from './expressions.ts';
import { isInnerComma } from './literals.ts';
import { refuseToken } from './refusals.ts';
import {
  endsOperand,
  GAP,
  isAmount,
  isName,
  isPlusOrMinus,
  NEWLINE,
  signOf,
  type TokenStream,
} from './tokens.ts';
import { FUNCTION } from './vocabulary.ts';

interface Coordinate extends Numeral {
  readonly hasBothSigns: boolean;
}

/** Reads `(1, 1/2)`, or `(±1, ±1, 0)` as its four points. */
export function readTuples(context: Context): Numeral[][] {
  const { stream } = context;
  const open = stream.position;
  const close = stream.mate(open);
  if (close < 0) stream.refuse('syntax', stream.peek(), 'This bracket is not closed. Add ")".');
  const coordinates =
    close === open + 1
      ? []
      : cellsOf(stream, open, close).map(([from, to]) => readCoordinate(context, from, to, open));
  stream.limit = stream.tokens.length;
  stream.position = close + 1;
  if (stream.at('^') && (stream.word(1) === 't' || stream.word(2) === 't'))
    stream.position = stream.after(close + 2);
  if (!coordinates.some(({ hasBothSigns }) => hasBothSigns)) return [coordinates];
  const range = stream.range(open, close + 1);
  const count = 2 ** coordinates.filter(({ hasBothSigns }) => hasBothSigns).length;
  stream.reader.checkLimit('expansion', count, range);
  context.spend(count * coordinates.length, range);
  return coordinates.reduce<Numeral[][]>(
    (heads, coordinate) =>
      heads.flatMap((head) =>
        (coordinate.hasBothSigns ? [ONE, MINUS_ONE] : [ONE]).map((scale) => [
          ...head,
          { ...coordinate, scale },
        ]),
      ),
    [[]],
  );
}

/** Separated by commas; or by semicolons, and then a comma is a decimal mark; or by spaces alone. */
function cellsOf(stream: TokenStream, open: number, close: number): [from: number, to: number][] {
  const places: number[] = [];
  for (let at = open + 1; at < close; at = stream.after(at)) places.push(at);
  const [semicolons, commas] = [';', ','].map((mark) => places.filter((at) => stream.is(at, mark)));
  const marks = semicolons.length > 0 ? semicolons : commas;
  if (
    marks === commas &&
    commas.some((at) => isInnerComma(stream, at)) &&
    commas.some((at) => stream.get(at + 1).gap > GAP.none)
  ) {
    const range = stream.range(open + 1, close);
    const spaced = commas.filter((at) => isInnerComma(stream, at)).map((at) => stream.get(at));
    stream.refuse(
      'ambiguous',
      range,
      'Some commas here have a space after them and some have none. Write decimals with a point, and space the commas alike.',
      {
        title: 'They all separate coordinates',
        edits: spaced.map(({ start, end }) => ({ start, end, text: ', ' })),
      },
      {
        title: 'The close ones are decimal marks',
        edits: spaced.flatMap((comma) => replaceWith('', comma, '.').edits),
      },
    );
  }
  if (marks.length > 0) return [open, ...marks].map((mark, place) => [mark + 1, marks.at(place) ?? close]);
  const starts = places.filter((at) => {
    const token = stream.get(at);
    const isSigned = (isPlusOrMinus(token) || token.text === '±') && stream.get(at + 1).gap === GAP.none;
    return (
      at === open + 1 ||
      (token.gap > GAP.none && endsOperand(stream.get(at - 1)) && (isAmount(token) || isSigned))
    );
  });
  return starts.map((from, place) => [from, starts.at(place + 1) ?? close]);
}

function readCoordinate(context: Context, from: number, to: number, open: number): Coordinate {
  const { stream } = context;
  const { reader } = stream;
  stream.position = from;
  stream.limit = to;
  while (stream.take(NEWLINE));
  while (stream.limit > stream.position && stream.is(stream.limit - 1, NEWLINE)) stream.limit--;
  if (stream.done)
    stream.refuse(
      'number',
      stream.range(open + 1, stream.mate(open)),
      'A coordinate is missing. Write 0 if it is zero.',
    );
  const hasBothSigns = stream.take('±');
  const { start, end } = stream.range(stream.position, stream.limit);
  const inside = stream.tokens.slice(stream.position, stream.limit);
  const typed = inside.map(({ text }) => text).join('');
  const isPlain =
    inside.every((token, place) => place === 0 || token.gap === GAP.none) && /^[+-]?\d*[.,]?\d+$/.test(typed);
  const value = isPlain
    ? reader.number({ start, end, text: typed.replace(',', '.') })
    : evaluate(context, hasBothSigns);
  return { start, end, value, hasBothSigns: hasBothSigns && value.num !== 0n };
}

function evaluate(context: Context, isSigned: boolean): Rational {
  const { stream } = context;
  for (let at = stream.position; at < stream.limit; at++) {
    const token = stream.get(at);
    if (isName(token) && !context.isConstant(token.text) && !FUNCTION.test(token.text))
      stream.refuse(
        'number',
        token,
        `${stream.quoted(token)} is not a number. Write an integer, a fraction such as -3/4, or a decimal such as 2.5.`,
      );
    if (signOf(token) === '∓' || signOf(token) === '±')
      stream.refuse(
        'unsupported',
        token,
        'Only a ± in front of a whole coordinate is read, and each is free of the others. List the points.',
      );
  }
  const expressions = new Expressions(context);
  // In ±1 + √5 the sign would belong to the first term alone.
  const value = expressions.valueOf(isSigned ? expressions.product() : expressions.sum());
  return value && stream.done ? value : refuseToken(stream);
}
