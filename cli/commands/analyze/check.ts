import type { Command } from 'commander';
import { findSuspicions, type Suspicion } from '../../../engine/index.ts';
import { inputCommand } from '../../input.ts';
import type { Io } from '../../io.ts';
import type { NamedWords } from '../../words.ts';
import { answerWith, type Answer, type Question } from './question.ts';

const RELATIONS = {
  repeats: 'repeats',
  'is-weaker': 'is parallel to, and says less than,',
  contradicts: 'is parallel to, and contradicts,',
};
/** The fields of a suspicion that hold the index of a row or a variable. */
const INDICES = new Set(['row', 'other', 'use', 'variable', 'resembles']);

export function registerCheck(program: Command, io: Io): void {
  const command = inputCommand(program, 'check', 'look for likely slips in a model, without solving it');
  answerWith(command, io, answer, { exact: true });
}

function answer({ model }: Question): Answer {
  const suspicions = findSuspicions(model);
  return {
    json: () => ({ suspicions: suspicions.map(countedFromOne) }),
    text: () => [],
    sequel: (names) =>
      suspicions.length === 0
        ? ['Nothing looks suspicious.']
        : suspicions.map((each) => sentence(each, model.variables, names)),
  };
}

function countedFromOne(fields: object): object {
  const counted = ([key, value]: [string, unknown]): [string, unknown] => {
    if (key === 'smallest' || key === 'largest') return [key, countedFromOne(value as object)];
    return [key, INDICES.has(key) && typeof value === 'number' ? value + 1 : value];
  };
  return Object.fromEntries(Object.entries(fields).map(counted));
}

function sentence(suspicion: Suspicion, variables: readonly string[], names: NamedWords): string {
  switch (suspicion.kind) {
    case 'lone-variable': {
      const { variable, use, resembles } = suspicion;
      const place =
        use === 'none'
          ? 'in no constraint'
          : `only in ${use === 'objective' ? 'the objective' : names.label(use)}`;
      return `${variables[variable]} is used ${place}.${resembles === undefined ? '' : ` Is it ${variables[resembles]}?`}`;
    }
    case 'empty-row':
      return `${names.label(suspicion.row)} has no variables, and ${suspicion.holds ? 'always' : 'never'} holds.`;
    case 'parallel-rows': {
      const { row, other, relation } = suspicion;
      return `${names.label(row)} ${RELATIONS[relation]} ${names.label(other)}:\n  ${names.typedRow(row)}\n  ${names.typedRow(other)}`;
    }
    case 'scale': {
      const [from, to] = [suspicion.smallest, suspicion.largest].map(
        ({ row, variable, value }) =>
          `${names.number(value)} (${variables[variable]} in ${names.label(row)})`,
      );
      return `The coefficients span more than nine orders of magnitude, from ${from} to ${to}.`;
    }
  }
}
