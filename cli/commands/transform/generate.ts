import type { Command } from 'commander';
import { FAMILIES, generate, writePolyhedra, type Family, type FamilyName } from '../../../engine/index.ts';
import { wholeNumber } from '../../flags.ts';
import type { Io } from '../../io.ts';

export function registerGenerate(program: Command, io: Io): void {
  const parent = program.command('generate').description('write a member of a family of polytopes');
  for (const name of Object.keys(FAMILIES) as FamilyName[]) {
    const { title, description, parameters }: Family = FAMILIES[name];
    const command = parent.command(name).description(description);
    for (const parameter of parameters) {
      const { min, max } = parameter;
      const help = `${parameter.description}, from ${min} to ${max}`;
      command.option(`--${parameter.name} <number>`, help, wholeNumber(min), parameter.default);
    }
    command.action((values: Record<string, number>) => {
      const settings = parameters
        .map((parameter) => `${parameter.name} ${values[parameter.name]}`)
        .join(', ');
      io.out(writePolyhedra(generate(name, values), { comments: [`${title}: ${settings}`] }));
    });
  }
}
