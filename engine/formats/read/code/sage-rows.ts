import type { Generator } from '../../describe-row.ts';
import type { Reader, Reading } from '../reader.ts';
import { split, type Piece } from '../source.ts';
import { quote } from '../wording.ts';
import { withoutPrompts } from './prompts.ts';
import { SAGE_ROW } from './recognize.ts';
import { Shapes } from './shapes.ts';
import { System } from './system.ts';
import { listAt, refuse, type Text } from './values.ts';

const ROW =
  /(?:An (?:inequality|equation)|A (vertex) at|A (ray|line) in the direction)\s+\(([^()]*)\)(?:\s+x\s+([+-]\s+[^\s,]+)\s+(>=|==)\s+0(?![\w.]))?/dy;
const BETWEEN_ROWS =
  /[\s,()[\]]+|Out ?\[\d+\]:|A -?\d+-dimensional polyhedron in (?:(?!An? )[^\r\n]){0,300}/y;
const TYPES: Partial<Record<string, Generator['type']>> = { vertex: 'point', ray: 'ray', line: 'line' };

/** What Sage prints for `Hrepresentation()` and `Vrepresentation()`, perhaps between the commands of a session. */
export function readSageRows(reader: Reader): Reading {
  const { text } = reader;
  const { prompted } = withoutPrompts(reader);
  const system = new System(new Shapes(reader));
  /** The last command, and the object whose rows have been printed. */
  let command: Piece | undefined;
  let owner: string | undefined;
  for (let position = 0; position < text.length;) {
    const index = reader.lineAt(position);
    BETWEEN_ROWS.lastIndex = ROW.lastIndex = position;
    if (BETWEEN_ROWS.test(text)) {
      position = BETWEEN_ROWS.lastIndex;
      continue;
    }
    const match = prompted.has(index) ? null : ROW.exec(text);
    if (match) {
      const asked = command && /([\w.()]{1,100})\.\w+\(\)/.exec(command.text.slice(0, 500))?.[1];
      if (command && asked !== (owner ??= asked))
        refuse(
          'ambiguous',
          command,
          'This prints the rows of a second polyhedron. Facetry reads one at a time: remove the others.',
        );
      position = ROW.lastIndex;
      addRow(system, match);
      continue;
    }
    const rest = reader.piece(position, reader.lineEnd(index));
    if (prompted.has(index)) command = rest;
    else if (rest.text.startsWith('#')) reader.comment(rest);
    else if (rest.text.startsWith('...'))
      refuse('syntax', rest, 'Rows were left out where the dots are. Print them all.');
    else if (!command || SAGE_ROW.test(rest.text))
      refuse(
        'syntax',
        rest,
        `${quote(rest.text)} is not a row as Sage prints one, such as "An inequality (1, 0) x + 2 >= 0".`,
      );
    else reader.report('note', 'ignored', rest, 'This answer is not a row, so it has no effect.');
    position = Math.max(position + 1, rest.end);
  }
  return { ...system.finish(reader.line(0)), dialect: 'Sage' };
}

function addRow(system: System, match: RegExpExecArray): void {
  const range = { start: match.index, end: match.index + match[0].length };
  const group = (number: number): Text => {
    const [start, end] = match.indices?.[number] ?? [range.start, range.end];
    return { kind: 'text', start, end, text: match[number] };
  };
  const entries = split(group(3), /[^,\s](?:[^,]*[^,\s])?/g).map((piece): Text => ({
    kind: 'text',
    ...piece,
  }));
  const type = TYPES[match[1] ?? match[2]];
  const isEquation = match[0].startsWith('An equation');
  if (type ? match[4] : match[5] !== (isEquation ? '==' : '>=')) {
    const form = type
      ? 'A generator is only its coordinates.'
      : `This row must end like "x + 2 ${isEquation ? '==' : '>='} 0".`;
    refuse('syntax', range, form);
  }
  if (/,\s*,|^\s*,/.test(match[3])) refuse('syntax', range, 'An entry is missing before a comma.');
  if (type) system.addGenerators(type, listAt(range, [listAt(range, entries)]));
  else
    system.addRows(
      'h',
      listAt(range, [{ ...group(4), text: match[4].replace(/\s+/, '') }, ...entries]),
      () => isEquation,
    );
}
