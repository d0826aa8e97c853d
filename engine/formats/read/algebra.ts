import type { Range, Span } from '../diagnostics.ts';
import { naturalOrder } from '../variables.ts';
import { columnsOf, readComparisons, refuseToken, toRow, type Comparison } from './constraints.ts';
import { refuse } from './expressions.ts';
import { forEachCodeLine } from './lines.ts';
import { Model } from './model.ts';
import { replaceWith, type Reader, type Reading } from './reader.ts';
import type { Piece } from './source.ts';
import { TokenStream } from './tokens.ts';
import { quote } from './wording.ts';

/** `(1)`, `1)` or `1.` in front of a constraint. */
const ROW_NUMBER = /^(?:\( *\d+ *\)|\d+\.)\s+(?=[^\s<>=≤≥*/^])|^\d+\)/;
/** `(1)` or `(hours of work)`, set off after it. */
export const TAG = String.raw`\((?:\d+[a-z]?|\p{L}{3}[\p{L}\d ]*)\)`;
const FINAL_TAG = new RegExp(String.raw`[\p{L}\d)][,;.]?\s+(${TAG})$`, 'u');
const HEADINGS = ['subject to', 'such that', 's . t .', 's . t', 'st', 'constraints', 'and'].map((h) =>
  h.split(' '),
);
const INTEGRALITY = /\w (?:and )?(?:integers?|integral|binary)\.?$|∈ ?[ZℤNℕ{]/;
const LP_SECTION = /^(?:end|bounds?|generals?|integers?|binary|binaries)$/i;

/** Several words, and no sign of a constraint. */
const PROSE = /^\p{L}{2,} [\p{L}\d ,.'!?-]*$/u;

export function readAlgebra(reader: Reader): Reading {
  const model = new Model(reader);
  const comparisons: Comparison[] = [];
  forEachCodeLine(reader, (code) => {
    if (LP_SECTION.test(code.text)) {
      const cause = `${quote(code.text)} belongs to a solver's LP file, where variables are nonnegative unless stated.`;
      refuse(reader, 'syntax', code, `${cause} Here they are free: remove this line and write every bound.`);
    }
    if (INTEGRALITY.test(code.text)) {
      refuse(
        reader,
        'non-linear',
        code,
        'A polyhedron has real variables. Remove this line to get the linear relaxation.',
      );
    }
    const tokens = new TokenStream(reader, withoutNumbering(reader, code));

    while (!tokens.done) {
      if (tokens.take(';') || tokens.take(',') || (tokens.at('', 1) && tokens.take('.'))) continue;
      if (!model.awaitsObjective && skipHeading(tokens)) continue;
      if (model.read(tokens) || readFree(tokens, model)) continue;
      if (tokens.at(':', 1) && tokens.peek().type !== 'sign') tokens.position += 2;
      else if (PROSE.test(code.text)) refuseProse(reader, code);
      else readConstraints(tokens, model, comparisons);
    }
  });
  const variables = model.declaration?.names ?? naturalOrder(model.mentions.variables.keys());
  const { objective, ...parts } = model.finish(variables);
  const { representation, rowSpans } = toSystem(reader, comparisons, variables);
  if (
    comparisons.length === 0 &&
    variables.length === 0 &&
    !model.declaration &&
    !objective &&
    !reader.failed
  ) {
    reader.fail('empty', reader.line(0), 'There is no constraint yet. Type one, such as x + 2y <= 4.');
  }
  return { ...parts, rowSpans, representation: { ...representation, ...(objective && { objective }) } };
}

function refuseProse(reader: Reader, code: Piece): never {
  const fix = replaceWith('Make it a comment', { start: code.start, end: code.start }, '# ');
  return refuse(
    reader,
    'syntax',
    code,
    'This is not a constraint. Add <=, >= or =, or start a comment with #.',
    fix,
  );
}

function readConstraints(tokens: TokenStream, model: Model, into: Comparison[]): void {
  for (const comparison of readComparisons(tokens, model.mentions)) into.push(comparison);
  tokens.reader.checkSize(into.length, model.mentions.variables.size + 1, tokens.peek(-1));
  const ends = tokens.done || tokens.at(';') || tokens.at(',') || tokens.word() === 'and';
  if (!ends && !(tokens.at('.') && tokens.at('', 1))) refuseToken(tokens);
}

export function toSystem(
  reader: Reader,
  comparisons: readonly Comparison[],
  variables: readonly string[],
): Reading {
  reader.checkSize(comparisons.length, variables.length + 1, comparisons.at(-1)?.chain ?? reader.line(0));
  const columns = columnsOf(variables);
  let last: { chain: Range; span: Span } | undefined;
  return {
    representation: {
      kind: 'H',
      ambientDimension: variables.length,
      rows: comparisons.map(({ greater, lesser }) => toRow(columns, greater, lesser)),
      linearity: comparisons.flatMap(({ linear }, row) => (linear ? [row] : [])),
    },
    rowSpans: comparisons.map(({ chain }) => {
      if (last?.chain !== chain) last = { chain, span: reader.span(chain) };
      return last.span;
    }),
  };
}

/** These could also be factors, so taking them for labels is said aloud, once. */
function withoutNumbering(reader: Reader, code: Piece): Piece {
  const front = ROW_NUMBER.exec(code.text)?.[0].length ?? 0;
  const tagged = code.text.endsWith(')') && /[<>=≤≥]|^m(?:ax|in)/i.test(code.text);
  const back = tagged ? (FINAL_TAG.exec(code.text)?.[1].length ?? 0) : 0;
  if (front + back === 0) return code;
  const label =
    front > 0 ? reader.piece(code.start, code.start + front) : reader.piece(code.end - back, code.end);
  const advice = 'is read as a label of its row, as are any others like it. If it is a factor, add a *.';
  if (!/^\d+\)/.test(label.text) && !reader.diagnostics.some(({ message }) => message.endsWith(advice))) {
    reader.report('note', 'assumed', label, `${quote(label.text)} ${advice}`);
  }
  return reader.piece(code.start + front, code.end - back);
}

function skipHeading(tokens: TokenStream): boolean {
  const heading = HEADINGS.find((words) =>
    words.every((word, ahead) => (word === '.' ? tokens.at(word, ahead) : tokens.word(ahead) === word)),
  );
  if (!heading || ['<=', '>=', '='].some((relation) => tokens.at(relation, heading.length))) return false;
  tokens.position += heading.length;
  tokens.take(':');
  return true;
}

/** `x, y free` names variables and bounds nothing. */
function readFree(tokens: TokenStream, { mentions }: Model): boolean {
  let length = 1;
  while (tokens.at(',', length) && tokens.word(length + 1) !== '') length += 2;
  if (tokens.word() === '' || !/^(?:free|unrestricted)$/.test(tokens.word(length))) return false;
  for (let ahead = 0; ahead < length; ahead += 2) {
    const name = tokens.peek(ahead);
    mentions.variables.set(name.text, name);
    mentions.unlikeUnits.add(name.text);
  }
  tokens.position += length + 1;
  return true;
}
