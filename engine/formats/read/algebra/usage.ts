import { looseKey, splitIndex } from './spelling.ts';
import {
  endsOperand,
  GAP,
  isAmount,
  isCloser,
  OPEN_BAR,
  isComparison,
  isName,
  isOpener,
  isPlusOrMinus,
  signOf,
  type Token,
  type TokenStream,
} from './tokens.ts';
import { isDomainWord, SENSE, UNIT, VARIABLES } from './vocabulary.ts';

/**
 * Which names the text uses as variables, found before it is parsed. It is what tells the `hours` of
 * `x <= 40 hours` from the `corn` of `wheat <= 2 corn`.
 */
export class Usage {
  private readonly counts = new Map<string, number>();
  private readonly variables = new Set<string>();
  private readonly indexLetters = new Set<string>();

  constructor(stream: TokenStream) {
    const typed = new Map<string, number>();
    const firm = new Set<string>();
    let closing = -1;
    let declaring = false;
    stream.tokens.forEach((token, index) => {
      if (isOpener(token) && endsOperand(stream.get(index - 1)) && token.gap > GAP.none)
        closing = Math.max(closing, stream.mate(index));
      if (!isName(token)) {
        declaring &&= token.text === ',' || token.text === ':';
        return;
      }
      typed.set(token.text, (typed.get(token.text) ?? 0) + 1);
      // A bracket that is set off from an operand may be a label.
      if (!firm.has(token.text) && index > closing && (declaring || standsAsVariable(stream, index)))
        firm.add(token.text);
      declaring ||= VARIABLES.test(stream.wordAt(index));
    });
    for (const [name, count] of typed) {
      const key = looseKey(name);
      this.counts.set(key, (this.counts.get(key) ?? 0) + count);
      if (firm.has(name)) this.variables.add(key);
      const { index } = splitIndex(name);
      if (/^[a-z](?:,?[a-z])?$/.test(index)) for (const letter of index) this.indexLetters.add(letter);
    }
  }

  isVariable(name: string): boolean {
    return this.variables.has(looseKey(name));
  }

  isUsedOnce(name: string): boolean {
    return this.counts.get(looseKey(name)) === 1;
  }

  /** As i is in a text with `x_i`. */
  isIndexLetter({ type, text }: Token): boolean {
    return type === 'name' && this.indexLetters.has(text);
  }
}

/** Whether a sign after a word seems to start the next statement, as in `x <= 4 hours   -x + y <= 2`. */
export function opensNext(stream: TokenStream, index: number): boolean {
  const [{ gap }, next] = [stream.get(index), stream.get(index + 1)];
  const isAfterUnit =
    stream.wordAt(index - 1).length > 1 &&
    UNIT.test(stream.wordAt(index - 1)) &&
    endsOperand(stream.get(index - 2));
  return stream.is(index, '-') && gap > next.gap && (isAfterUnit || gap === GAP.fence);
}

function standsAsVariable(stream: TokenStream, index: number): boolean {
  const [before, after] = [stream.get(index - 1), stream.get(index + 1)];
  if (stream.get(index).type === 'quoted' || isComparison(after) || isDomainWord(stream.wordAt(index + 1)))
    return true;
  const isHyphen = (mark: number) =>
    stream.is(mark, '-') &&
    stream.get(mark).gap + stream.get(mark + 1).gap === 0 &&
    [mark - 1, mark + 1].every((at) => /^\p{L}{3,}$/u.test(stream.wordAt(at)));
  const isLeader = (mark: number) =>
    stream.is(mark, '-') && (stream.is(mark - 1, '-') || stream.is(mark + 1, '-'));
  if (isPlusOrMinus(after) && !opensNext(stream, index + 1) && !isLeader(index + 1) && !isHyphen(index + 1))
    return true;
  if (['*', '∈'].includes(signOf(after) ?? '') || signOf(before) === '*') return true;
  if (isOpener(before)) return !isCloser(after) || before.text === OPEN_BAR;
  const isListed =
    signOf(after) === ',' || (signOf(before) === ',' && !isAmount(after) && signOf(after) !== ':');
  if (!endsOperand(before) && (isComparison(before) || isListed)) return true;
  let lead = isCloser(before) && stream.mate(index - 1) >= 0 ? stream.mate(index - 1) - 1 : index - 1;
  while (isAmount(stream.get(lead)) || (stream.is(lead, '/') && isAmount(stream.get(lead - 1)))) lead--;
  if (isPlusOrMinus(stream.get(lead)) && !endsOperand(stream.get(lead - 1))) lead--;
  const opensObjective = SENSE.test(stream.wordAt(lead)) || stream.is(lead, ':');
  if (lead < index - 1 && opensObjective) return true;
  return (
    isPlusOrMinus(stream.get(lead)) && endsOperand(stream.get(lead - 1)) && !isLeader(lead) && !isHyphen(lead)
  );
}
