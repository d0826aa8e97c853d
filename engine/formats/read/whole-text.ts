// What is done with every text, whichever reader takes it.
import {
  INPUT_FORMATS,
  type InputFormat,
  type ParsedDocument,
  type ParseOptions,
  type ParseResult,
} from '../document.ts';
import { INPUT_LIMITS } from '../limits.ts';
import type { Guess } from './guess-format.ts';
import { Reader, Stop, type Reading } from './reader.ts';
import { nthMatch } from './source.ts';
import { reportRelaxations } from './relaxations.ts';
import { quote } from './wording.ts';
import { defaultVariables } from '../variables.ts';

const START = { start: 0, end: 0 };

/** A text that passes the limits is left out, and is refused when it is read. */
export function openText(text: string, options: ParseOptions): { reader: Reader; excess?: string } {
  const excess = excessOf(text);
  return { reader: new Reader(excess ? '' : text, options), excess };
}

export function readText(
  { reader, excess }: ReturnType<typeof openText>,
  { format, read }: Required<Guess>,
): ParseResult {
  const { options } = reader;
  let document: ParsedDocument | undefined;
  try {
    if (options.format !== undefined && options.format !== format) {
      const message = `There is no format ${quote(String(options.format))}. Use one of ${INPUT_FORMATS.join(', ')}.`;
      reader.fail('option', START, message);
    }
    if (excess) reader.fail('limit', START, `The text passes the ${excess}.`);
    if (!/\S/.test(reader.text)) {
      reader.fail(
        'empty',
        START,
        'There is nothing to read. Type inequalities such as x + 2y <= 4, or points such as (1, 0).',
      );
    }
    checkIsText(reader);
    if (format !== 'polyhedra') reader.checkTokens({ start: 0, end: reader.original.length });
    document = complete(reader, format, read(reader));
    checkExtension(reader, document);
    reportRelaxations(reader, document);
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  }
  const diagnostics = reader.diagnostics.sort((a, b) => a.span.start - b.span.start);
  return document && !reader.failed
    ? { ok: true, document, diagnostics }
    : { ok: false, format, diagnostics };
}

/** The limits that must hold before the text is even cut into lines. */
function excessOf(text: string): string | undefined {
  const { size, lines } = INPUT_LIMITS;
  if (text.length > size) return `size limit of ${size / 1e6} MB`;
  return nthMatch(text, /\r\n?|\n/g, lines + 1) < 0
    ? undefined
    : `limit of ${lines.toLocaleString('en-US')} lines`;
}

function complete(reader: Reader, format: InputFormat, reading: Reading): ParsedDocument {
  return {
    format,
    variables: defaultVariables(reading.representation.ambientDimension),
    typedRows: [],
    integers: [],
    binaries: [],
    ...(reader.approximate && { approximate: true }),
    options: [],
    comments: reader.comments.sort((a, b) => a.span.start - b.span.start),
    disabledRows: reader.disabledRows,
    decimalPlaces: reader.numbers.decimalPlaces,
    significantDigits: reader.numbers.significantDigits,
    ...reading,
  };
}

function checkExtension(reader: Reader, { representation: { kind }, layout }: ParsedDocument): void {
  const extension = (kind === 'H' ? /\.(ext|poi)$/i : /\.(ine|ieq)$/i).exec(reader.options.fileName ?? '');
  if (!extension) return;
  const [found, expected] = kind === 'H' ? ['inequalities', 'generators'] : ['generators', 'inequalities'];
  const advice = layout
    ? ` If they are ${expected}, state "${kind === 'H' ? 'V' : 'H'}-representation" before "begin".`
    : '';
  const message = `The rows are read as ${found}, although ${extension[0]} files hold ${expected}.${advice}`;
  reader.report('warning', 'extension', layout?.begin ?? START, message);
}

function checkIsText(reader: Reader): void {
  const start = reader.text.indexOf('\0');
  if (start < 0) return;
  const advice = reader.text.startsWith('PK')
    ? 'Save the spreadsheet as CSV, or paste its cells.'
    : 'Save it as plain text.';
  reader.fail('syntax', { start, end: start + 1 }, `This is not a text file: it has a zero byte. ${advice}`);
}
