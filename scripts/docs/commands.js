// Every command with its arguments and flags, from the definitions that `--help` prints.
import { join } from 'node:path';
import { Command } from 'commander';
import { runnerImport } from 'vite';
import { ROOT } from './pages.js';

/** A flag that this many commands describe in the same words is listed once. */
const SHARED_BY = 5;

const cell = (text) => text.replace(/[|*<\\]/g, '\\$&').replace(/\s+/g, ' ');
const table = (rows) => ['| Argument or flag | Meaning |', '| --- | --- |', ...rows].join('\n');

export async function commandsPage() {
  const { module } = await runnerImport(join(ROOT, 'cli/commands/all.ts'));
  const program = new Command('facetry');
  for (const register of module.ALL_COMMANDS) register(program, {});
  const help = program.createHelp();
  const commands = program.commands.toSorted((a, b) => a.name().localeCompare(b.name(), 'en'));

  const flagsOf = (command) => help.visibleOptions(command).filter(({ long }) => long !== '--help');
  const rowOf = (flag) => `| \`${flag.flags}\` | ${cell(help.optionDescription(flag))} |`;
  const allRows = commands.flatMap(flagsOf).map(rowOf);
  const shared = new Set(
    allRows.filter((row) => allRows.filter((other) => other === row).length >= SHARED_BY),
  );

  const usageOf = (child) => [child.name(), ...flagsOf(child).map(({ flags }) => `[${flags}]`)].join(' ');

  function sectionOf(command) {
    const flags = flagsOf(command);
    const own = [
      ...command.registeredArguments
        .filter((argument) => argument.name() !== 'file')
        .map((argument) => `| \`${argument.name()}\` | ${cell(help.argumentDescription(argument))} |`),
      ...command.commands.map((child) => `| \`${usageOf(child)}\` | ${cell(child.description())} |`),
      ...flags.map(rowOf).filter((row) => !shared.has(row)),
    ];
    const others = flags.filter((flag) => shared.has(rowOf(flag))).map(({ long }) => `\`${long}\``);
    return [
      `## ${command.name()}`,
      `\`${help.commandUsage(command)}\`: ${cell(command.description())}.`,
      own.length > 0 ? table(own) : '',
      others.length > 0 ? `Shared flags: ${others.join(', ')}.` : '',
    ];
  }

  return [
    '# Commands and flags',
    '`file` is a path, or `-` for standard input. [The command line](command-line.md) explains the output.',
    commands.map((command) => `[${command.name()}](#${command.name()})`).join(' · '),
    '## Shared flags',
    table([...shared]),
    ...commands.flatMap(sectionOf),
  ];
}
