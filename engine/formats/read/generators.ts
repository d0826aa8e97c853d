import type { Vector } from '../../numbers/vectors.ts';
import { defaultVariables, numberedVariables } from '../variables.ts';
import { refuseToken } from './constraints.ts';
import { refuse } from './expressions.ts';
import { forEachCodeLine } from './lines.ts';
import { Model } from './model.ts';
import type { Reader, Reading } from './reader.ts';
import { generatorType, Rows } from './rows.ts';
import type { Piece } from './source.ts';
import { TokenStream } from './tokens.ts';
import { count, quote } from './wording.ts';

/** Says that the text holds generators even when it has none, which is the empty set. */
export const GENERATORS_HEADING = /^generators:?$/i;
const STATEMENT = /^(?:(?:max|min)(?:imi[sz]e|imum)?|variables?|vars?)\b/i;
/** Punctuation, then perhaps a label, then perhaps a word, then the coordinates. */
const GENERATOR =
  /(?:[\s,;{}]|conv\b)*(?:([\p{L}\d_']+) *[=:] *|\p{Lu}\d* *(?=\())?(?:(\p{L}+(?: +point)?) *(?:: *)?)?(\([^()]*\))/duy;

export function readGenerators(reader: Reader): Reading {
  const model = new Model(reader);
  const rows = new Rows(reader);
  let dimension: number | undefined;
  forEachCodeLine(reader, (code) => {
    if (GENERATORS_HEADING.test(code.text)) return;
    if (model.awaitsObjective || STATEMENT.test(code.text)) {
      const tokens = new TokenStream(reader, code);
      if (model.read(tokens)) tokens.take(';');
      if (!tokens.done) refuseToken(tokens);
      return;
    }
    let position = 0;
    for (let match; (GENERATOR.lastIndex = position), (match = GENERATOR.exec(code.text));) {
      position = GENERATOR.lastIndex;
      const [, label = '', word, tuple] = match;
      const end = code.start + position;
      // In "ray: (1, 0)" the label is the type.
      const typed = word ? 2 : generatorType(label) ? 1 : 3;
      const range = { start: code.start + (match.indices?.[typed]?.[0] ?? 0), end };
      const type = typed === 3 ? 'point' : generatorType(match[typed]);
      if (!type)
        refuse(
          reader,
          'syntax',
          range,
          `${quote(word)} is not a kind of generator. Write point, ray or line.`,
        );
      if (/^(?:rays|lines|directions)$/i.test(label)) {
        refuse(reader, 'syntax', range, 'Put "ray" or "line" in front of each one.');
      }
      const coordinates = readCoordinates(reader, reader.piece(end - tuple.length + 1, end - 1));
      dimension ??= coordinates.length;
      if (coordinates.length !== dimension) {
        const cause = `This has ${count(coordinates.length, 'coordinate')}, but the first generator has ${dimension}.`;
        refuse(reader, 'row-length', range, `${cause} Give them all the same number.`);
      }
      rows.addGenerator(type, coordinates, range);
    }
    const rest = reader.piece(code.start + position, code.end);
    if (!/^(?:[\s,;.{}]|conv\b)*$/.test(rest.text)) refuseRest(reader, rest);
  });
  const { declaration } = model;
  if (dimension === undefined && !declaration && !reader.failed) {
    reader.fail(
      'empty',
      reader.line(0),
      'There is no generator yet. Type one, such as (1, 0) or ray (1, 1).',
    );
  }
  dimension ??= declaration?.names.length ?? 0;
  if (declaration && declaration.names.length !== dimension) {
    const cause = `There ${dimension === 1 ? 'is' : 'are'} ${count(dimension, 'coordinate')}`;
    reader.fail(
      'variables',
      declaration,
      `${cause} but ${count(declaration.names.length, 'name')}. Name each once.`,
    );
  }
  const { objective, ...parts } = model.finish(declaration?.names ?? namesForObjective(model, dimension));
  const { representation, rowSpans } = rows.finish('V', dimension);
  return { ...parts, rowSpans, representation: { ...representation, ...(objective && { objective }) } };
}

/** An objective may call the coordinates x, y, z, w or x1 .. xd without declaring them. */
function namesForObjective({ mentions }: Model, dimension: number): string[] {
  const usual = defaultVariables(dimension);
  const candidates = [
    usual,
    numberedVariables(dimension),
    ...(dimension === 4 ? [['x', 'y', 'z', 'w']] : []),
  ];
  return (
    candidates.find((names) => [...mentions.variables.keys()].every((name) => names.includes(name))) ?? usual
  );
}

/** Separated by commas; or by semicolons, and then a comma is a decimal mark; or by spaces alone. */
function readCoordinates(reader: Reader, inside: Piece): Vector {
  if (inside.text === '') return [];
  const separator = inside.text.includes(';') ? ';' : inside.text.includes(',') ? ',' : undefined;
  if (separator === ',' && /\d,\d/.test(inside.text) && /, /.test(inside.text)) {
    const message = 'Every comma here separates coordinates. Write decimals with a point.';
    reader.report('warning', 'assumed', inside, message);
  }
  let start = inside.start;
  return inside.text.split(separator ?? /(?<=[\d.])\s(?=\s*[^\s/])/).map((part) => {
    const piece = reader.piece(start, start + part.length);
    start += part.length + 1;
    if (piece.text === '')
      refuse(reader, 'number', inside, 'A coordinate is missing. Write 0 if it is zero.');
    return reader.number({ ...piece, text: piece.text.replace(',', '.').replace(/ ?\/ ?/, '/') });
  });
}

function refuseRest(reader: Reader, rest: Piece): never {
  const message = /[<>≤≥]/.test(rest.text)
    ? 'A constraint cannot stand among generators. Give either constraints or points.'
    : /^[^()]*\([^()]*$/.test(rest.text)
      ? 'This bracket is not closed. Add ")".'
      : `${quote(rest.text)} is not a generator. Write (1, 0), ray (1, 1) or line (0, 1), with plain numbers.`;
  return refuse(reader, 'syntax', rest, message);
}
