import { createReadStream, readFileSync, statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import {
  decode,
  findStrictConflict,
  INPUT_FORMATS,
  INPUT_LIMITS,
  parse,
  ROW_MEANINGS,
  type Diagnostic,
  type ParsedDocument,
  type ParsedText,
  type ParseOptions,
} from '../engine/index.ts';
import { arithmeticOf, type ArithmeticFlags } from './flags.ts';
import { fromOne } from './json.ts';
import { causeOf, Exit, EXIT, type Io } from './io.ts';

export interface InputFlags
  extends Omit<ParseOptions, 'format' | 'fileName' | 'arithmetic'>, Pick<ArithmeticFlags, 'float'> {
  readonly from?: ParseOptions['format'];
  readonly quiet?: boolean;
  /** Whether the command takes `--float`. */
  readonly hasFloat?: boolean;
}

/** A subcommand whose first argument is a file, with the flags that say how to read it. */
export function inputCommand(program: Command, name: string, description: string): Command {
  const command = program.command(name).description(description);
  return addInputFlags(
    command.argument('<file>', 'a polyhedron in any input format, or - for standard input'),
  );
}

export function addInputFlags(command: Command): Command {
  const options = [
    new Option('--from <format>', 'the input format, if not the detected one').choices(INPUT_FORMATS),
    new Option('--rows-are <meaning>', 'what the rows of a bare table or matrix are').choices(ROW_MEANINGS),
    new Option('--decimal <mark>', 'the decimal mark of a table').choices(['point', 'comma']),
    new Option('--first-column <content>', 'what the first column of a table holds').choices([
      'labels',
      'numbers',
    ]),
    new Option('-q, --quiet', 'print no notes or warnings about the input'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Input:'));
  return command;
}

/** What a command does about integer variables, if not answer for the relaxation with a warning. */
export interface IntegerPolicy {
  /** The error to give. Without one, the command labels or keeps the integers itself. */
  readonly refusal?: string;
  /** It answers for the integer points, and for strict rows as they were typed. */
  readonly solves?: boolean;
}

export async function readInput(...args: Parameters<typeof readSource>): Promise<ParsedDocument> {
  return (await readSource(...args)).document;
}

/** Reads and parses FILE or `-`, and prints its diagnostics. An error among them ends the command. */
export async function readSource(
  file: string,
  flags: InputFlags,
  io: Io,
  integers?: IntegerPolicy,
): Promise<ParsedText> {
  const name = file === '-' ? '<stdin>' : file;
  const { text, note } = decode(await readBytes(file, io));
  if (note && !flags.quiet) io.err(`${name}:1:1: note: ${note}\n`);
  const { from: format, rowsAre, decimal, firstColumn } = flags;
  const arithmetic = arithmeticOf({ float: flags.float });
  const parseOptions = { format, rowsAre, decimal, firstColumn, fileName: name, arithmetic };
  const result = parse(text, parseOptions);
  const print = (diagnostic: Diagnostic) => io.err(formatDiagnostic(name, diagnostic, flags));
  const isSolved = integers?.solves === true && result.ok && result.document.integers.length > 0;
  for (const diagnostic of result.diagnostics) {
    if (diagnostic.code === 'strict' && isSolved) continue;
    if (diagnostic.code === 'integer' && integers) continue;
    // Even when quiet, a relaxation is not passed off as the integer answer.
    if (diagnostic.severity === 'error' || diagnostic.code === 'integer' || !flags.quiet) print(diagnostic);
  }
  if (!result.ok) throw new Exit(EXIT.badInput);
  const { document } = result;
  const relaxation = result.diagnostics.find(({ code }) => code === 'integer');
  if (relaxation && integers?.refusal) {
    print({ ...relaxation, severity: 'error', message: integers.refusal });
    throw new Exit(EXIT.badInput);
  }
  const strict = isSolved ? [] : findStrictConflict(document, { arithmetic });
  if (strict.length > 0) {
    const rows = `${strict.length > 1 ? 'rows' : 'row'} ${fromOne(strict).join(', ')}`;
    const message = `As typed, the set is empty: only its closure has a point, since ${rows} cannot hold strictly.`;
    print({ severity: 'warning', code: 'strict', span: document.rowSpans[strict[0]], message });
  }
  return { text, document, parseOptions };
}

function formatDiagnostic(
  name: string,
  { span, severity, code, message, question }: Diagnostic,
  { hasFloat }: InputFlags,
): string {
  const place = `${name}:${span.line}:${span.column}: ${severity}: ${message}`;
  if (code === 'irrational' && question && !hasFloat)
    return `${place} This command is exact: pass the text through "facetry rewrite --float" first.\n`;
  const choices = question?.choices.map(({ flag, title }) => `  ${flag.padEnd(24)} ${title}\n`) ?? [];
  const advice =
    severity === 'error' ? (choices.length > 1 ? ' Pass one of:' : ' Pass:') : ' For another reading, pass:';
  return `${place}${question ? advice : ''}\n${choices.join('')}`;
}

/** Stops at the size limit, so that neither a huge file nor an endless pipe is read to its end. */
export async function readBytes(file: string, io: Io): Promise<Uint8Array> {
  const refuse = (cause: string) =>
    new Exit(EXIT.badInput, `Cannot read ${file === '-' ? 'standard input' : file}: ${cause}.`);
  const checkSize = (size: number) => {
    if (size > INPUT_LIMITS.size) throw refuse(`it passes the size limit of ${INPUT_LIMITS.size / 1e6} MB`);
  };
  try {
    const stats = file === '-' ? undefined : statSync(file);
    if (stats?.isFile()) {
      checkSize(stats.size);
      return readFileSync(file);
    }
    const stream: AsyncIterable<Uint8Array> = stats ? createReadStream(file) : io.stdin();
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of stream) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof Exit ? error : refuse(causeOf(error));
  }
}
