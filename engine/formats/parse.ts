import type { InputFormat, ParsedDocument, ParseOptions, ParseResult } from './document.ts';
import { INPUT_LIMITS } from './limits.ts';
import { readPolyhedra } from './read/polyhedra.ts';
import { Reader, Stop, type Reading } from './read/reader.ts';
import { defaultVariables } from './variables.ts';

const START = { start: 0, end: 0 };

/** Reads a polyhedron in any input format. It never throws: whatever is wrong with the text is a diagnostic. */
export function parse(text: string, options: ParseOptions = {}): ParseResult {
  const tooLong = text.length > INPUT_LIMITS.size;
  const reader = new Reader(tooLong ? '' : text, options);
  const format = options.format ?? 'polyhedra';
  let document: ParsedDocument | undefined;
  try {
    if (tooLong)
      reader.fail('limit', START, `The text passes the size limit of ${INPUT_LIMITS.size / 1e6} MB.`);
    if (!/\S/.test(reader.text)) {
      reader.fail(
        'empty',
        START,
        'There is nothing to read. Type inequalities such as x + 2y <= 4, or points such as (1, 0).',
      );
    }
    document = complete(reader, format, readPolyhedra(reader));
    checkExtension(reader, document);
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
  }
  const diagnostics = reader.diagnostics.sort((a, b) => a.span.start - b.span.start);
  return document && !reader.failed
    ? { ok: true, document, diagnostics }
    : { ok: false, format, diagnostics };
}

function complete(reader: Reader, format: InputFormat, reading: Reading): ParsedDocument {
  return {
    format,
    variables: defaultVariables(reading.representation.ambientDimension),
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
