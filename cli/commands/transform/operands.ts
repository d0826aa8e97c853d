import type { Command } from 'commander';
import { FacetryError, project, type ParsedDocument } from '../../../engine/index.ts';
import { readInput, type InputFlags } from '../../input.ts';
import { usageError, type Io } from '../../io.ts';
import { constructionCommand, namesOf } from './common.ts';

export function pairCommand(program: Command, name: string, description: string): Command {
  return constructionCommand(program, name, description).argument('<other>', 'the second polyhedron');
}

export async function readPair(
  file: string,
  other: string,
  flags: InputFlags,
  io: Io,
): Promise<ParsedDocument[]> {
  if (file === '-' && other === '-') throw usageError('Only one of the two files can be standard input.');
  return [await readInput(file, flags, io), await readInput(other, flags, io)];
}

/** Two polyhedra in one space. If both name their variables, the names decide which column is which. */
export async function readAligned(file: string, other: string, flags: InputFlags, io: Io) {
  const documents = await readPair(file, other, flags, io);
  const [first, second] = documents.map(({ representation }) => representation);
  const [names, otherNames] = documents.map((document) => namesOf(document));
  if (!names || !otherNames) return { first, second, names: names ?? otherNames };
  const columns = names.map((name) => otherNames.indexOf(name));
  if (columns.includes(-1) || names.length !== otherNames.length) {
    throw new FacetryError(
      'dimension',
      `The first polyhedron has the variables ${names.join(', ')} and the second ${otherNames.join(', ')}. ` +
        'Give both the same "variables" line.',
    );
  }
  return { first, second: project(second, columns, { minimal: false }).representation, names };
}
