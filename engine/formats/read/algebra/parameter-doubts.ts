// Where a parameter may be meant but is not, or stands where only a variable can.
import type { Fix } from '../../diagnostics.ts';
import { replaceWith, type Reader } from '../reader.ts';
import { quote } from '../wording.ts';
import { isSymbol, spellingKey } from './spelling.ts';
import { GAP, isComparison, isName, NEWLINE, signOf, type Token, type TokenStream } from './tokens.ts';
import { isDomainWord, isKeyword, UNIT } from './vocabulary.ts';

/** The letters that are variables wherever they stand. */
const COORDINATE = /^[xyz]_?\d*$/;
const SHORT_WORD = /^(?:in|is|be|or|an)$/;

const isArithmetic = (token: Token | undefined) =>
  token !== undefined && (isComparison(token) || /^[-+*/]$/.test(signOf(token) ?? ''));

/** The `ax` of `ax + by <= c` is a times x, if a is a parameter. With the factors in any other order, it asks. */
export function splitProducts(
  reader: Reader,
  tokens: Token[],
  isParameter: (name: string) => boolean,
): Token[] {
  const names = new Set(tokens.filter(isName).map(({ text }) => spellingKey(text)));
  const isFactor = (name: string) =>
    isParameter(name) || COORDINATE.test(name) || names.has(spellingKey(name));
  let isNoted = false;
  return tokens.flatMap((token, index) => {
    const { type, text, start, end } = token;
    const factors = type === 'name' && !isParameter(text) ? (text.match(/\p{L}_?\d*/gu) ?? []) : [];
    if (factors.length < 2 || factors.join('') !== text || !factors.every(isFactor)) return [token];
    const [before, after] = [index > 0 ? tokens[index - 1] : undefined, tokens.at(index + 1)];
    const word = text.toLowerCase();
    const isTerm = isArithmetic(before) || isArithmetic(after) || (before?.type === 'number' && !token.gap);
    const isWord = word === 'by' ? !isTerm : isKeyword(word) || SHORT_WORD.test(word);
    const isUnit = UNIT.test(word) && before?.type === 'number' && token.gap > GAP.none;
    if (!factors.some(isParameter) || isWord || isUnit || after?.text === ':') return [token];
    const spaced = factors.join(' ');
    if (factors.length > 2 || !isParameter(factors[0]))
      reader.fail(
        'ambiguous',
        token,
        `${quote(text)} could be one name, or the product ${spaced}. Add spaces, or put a name in quotes.`,
        replaceWith('It is a product', token, spaced),
        replaceWith('It is a name', token, `"${text}"`),
      );
    if (!isNoted)
      reader.report(
        'note',
        'assumed',
        token,
        `${quote(text)} is read as ${factors.join(' times ')}, as are any others like it. Put a name in quotes.`,
      );
    isNoted = true;
    const middle = Math.min(start + factors[0].length, end);
    return [
      { ...token, text: factors[0], end: middle },
      { ...token, text: factors[1], start: middle, gap: GAP.none },
    ];
  });
}

export function refuseAsVariable(stream: TokenStream, token: Token): never {
  return stream.reader.fail(
    'parameter',
    token,
    `${stream.quoted(token)} is a parameter, and this treats it as a variable. Give its value and range on its "let" line, as in "let b = 18 in [0, 30]", or remove that line.`,
  );
}

/** `b integer` types a variable, and the `%` of `p% of x` would start a comment. */
export function checkParameterUses(stream: TokenStream): void {
  const { reader } = stream;
  stream.tokens.forEach((token, index) => {
    if (token.type !== 'parameter') return;
    const isTyped =
      stream.is(index + 1, '∈') ||
      stream.wordAt(index + 1) === 'in' ||
      [index - 1, index + 1].some((at) => isDomainWord(stream.wordAt(at)));
    if (isTyped && !isArithmetic(stream.get(index - 1)) && stream.get(index - 1).type !== 'number')
      if (!isName(stream.get(index + 1)) || isDomainWord(stream.wordAt(index + 1)))
        refuseAsVariable(stream, token);
    const percent = /^%|^ +%(?= *(?:$|of\b|[(*]))/.exec(
      reader.piece(token.start, reader.lineEnd(reader.lineAt(token.end))).text.slice(token.end - token.start),
    );
    if (!percent) return;
    const sign = { start: token.end, end: token.end + percent[0].length };
    reader.fail(
      'ambiguous',
      sign,
      `This % could start a comment or make a percentage. Start a comment with #, or write ${token.text}/100.`,
      replaceWith('It is a comment', sign, ' #'),
    );
  });
}

/** Whether a line is `b = 18` from this token on. */
function isAssignment(stream: TokenStream, at: number): boolean {
  const isEdge = (index: number) => [NEWLINE, ';', ''].includes(signOf(stream.get(index)) ?? '?');
  if (stream.get(at).type !== 'name' || !stream.is(at + 1, '=') || !isEdge(at - 1)) return false;
  let end = at + 2;
  while (stream.get(end).type === 'number' || stream.is(end, '-') || stream.is(end, '/')) end++;
  return end > at + 2 && isEdge(end);
}

const letFix = ({ text, start }: Token) =>
  replaceWith(`Make ${text} a parameter`, { start, end: start }, 'let ');

/** For a product of variables, one of which may be meant as a number. */
export function parameterFixes(stream: TokenStream, factors: readonly string[]): Fix[] {
  const assigned = stream.tokens.filter(({ text }, at) => factors.includes(text) && isAssignment(stream, at));
  if (assigned.length > 0) return [letFix(assigned[0])];
  const name = factors.find((factor) => isSymbol(factor) && !COORDINATE.test(factor));
  const isDeclared = stream.tokens.some(({ type, text }) => type === 'quoted' && text === name);
  if (name === undefined || isDeclared || factors.every((factor) => !COORDINATE.test(factor))) return [];
  const start = stream.reader.original.startsWith('\ufeff') ? 1 : 0;
  return [
    replaceWith(`Make ${name} a parameter`, { start, end: start }, `let ${name} = 1${stream.reader.newline}`),
  ];
}

/** `b = 18` is an equation. Where b is otherwise only a right side, a parameter was probably meant. */
export function noteAssignments(stream: TokenStream): void {
  const assigned = new Map<string, Token>();
  stream.tokens.forEach((token, at) => {
    if (isAssignment(stream, at) && !COORDINATE.test(token.text)) assigned.set(token.text, token);
  });
  if (assigned.size === 0) return;
  const [onLeft, onRight] = [new Set<string>(), new Set<string>()];
  let side = onLeft;
  for (const token of stream.tokens) {
    if (isComparison(token)) side = onRight;
    else if ([NEWLINE, ';', ','].includes(signOf(token) ?? '')) side = onLeft;
    else if (assigned.has(token.text) && assigned.get(token.text) !== token) side.add(token.text);
  }
  for (const [name, token] of assigned) {
    if (onLeft.has(name) || !onRight.has(name)) continue;
    const message = `This is an equation, so ${quote(name)} is a variable and adds a dimension. To name a number, put "let" in front.`;
    stream.reader.report('note', 'assumed', token, message, letFix(token));
  }
}
