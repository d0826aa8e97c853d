import type { ParsedDocument } from '../../../../engine/formats/document.ts';
import { parse } from '../../../../engine/formats/parse.ts';
import { areDefaultVariables, defaultVariables } from '../../../../engine/formats/variables.ts';
import { readRational, ZERO, type Rational } from '../../../../engine/numbers/rational.ts';
import { count, list } from '../../../../engine/formats/words.ts';
import { inColumns, type Origin } from './survivors.ts';
import { Refusal, type MapText, type Operand, type Result } from './task.ts';

export function readOperand({ text, parseOptions }: Operand): ParsedDocument {
  const parsed = parse(text, parseOptions);
  if (parsed.ok) return parsed.document;
  const [{ span, message }] = parsed.diagnostics.filter(({ severity }) => severity === 'error');
  throw new Refusal(`B cannot be read. Line ${span.line}, column ${span.column}: ${message}`);
}

/** A list of points or a bare matrix has only columns. */
function namesItsVariables({ format, variables, variablesSpan }: ParsedDocument): boolean {
  return format === 'algebra' || variablesSpan !== undefined || !areDefaultVariables(variables);
}

const named = (variables: readonly string[]) =>
  variables.length > 8
    ? `${variables.slice(0, 7).join(', ')}, .., ${variables.at(-1)}`
    : variables.join(', ');

/** B in the variables of A, with a note wherever the pairing is not evident. */
export function alignOperand({ variables }: ParsedDocument, operand: Operand) {
  const document = readOperand(operand);
  const { second, notes } = pairVariables(variables, document, operand);
  const origin: Origin = { representation: second, variables, typedRows: document.typedRows };
  return { second, notes, origin };
}

function pairVariables(variables: readonly string[], document: ParsedDocument, operand: Operand) {
  const { representation, variables: own } = document;
  const strangers = own.filter((name) => !variables.includes(name));
  const byName = () => {
    const columns = variables.map((name) => own.indexOf(name));
    const rows = representation.rows.map((row) => inColumns(row, columns));
    return { ...representation, ambientDimension: variables.length, rows, objective: undefined };
  };

  if (own.length !== variables.length) {
    const isOpen = operand.typed && document.format === 'algebra' && !document.variablesSpan;
    if (isOpen && strangers.length > 0)
      throw new Refusal(`B uses ${list(strangers)}, but the variables of A are ${named(variables)}.`);
    if (isOpen) {
      const free = variables.filter((name) => !own.includes(name));
      return {
        second: byName(),
        notes: [`B does not mention ${named(free)}, and so allows any value there.`],
      };
    }
    throw new Refusal(
      `A has ${count(variables.length, 'variable')} (${named(variables)}) and B has ${own.length} (${named(own)}). ` +
        'Both must lie in the same space.',
    );
  }
  if (own.every((name, j) => name === variables[j])) return { second: representation, notes: [] };
  if (!namesItsVariables(document))
    return { second: representation, notes: [`The coordinates of B are read as ${named(variables)}.`] };
  if (strangers.length === 0)
    return { second: byName(), notes: ['B lists the variables in another order. They are paired by name.'] };
  if (!operand.byPosition)
    throw new Refusal(`The variables of A are ${named(variables)}, and those of B are ${named(own)}.`, true);
  return { second: representation, notes: [`${named(own)} of B are read as ${named(variables)}.`] };
}

/** The factors of a product share no variable, so those of B make way. */
export function productVariables(first: readonly string[], second: readonly string[]): Result['variables'] {
  if (!second.some((name) => first.includes(name))) return [...first, ...second];
  const all = defaultVariables(first.length + second.length);
  if (first.every((name, j) => name === all[j])) return all;
  const taken = new Set([...first, ...second]);
  const renamed = second.map((name) => {
    let fresh = name;
    if (first.includes(name)) while (taken.has(fresh)) fresh += "'";
    taken.add(fresh);
    return fresh;
  });
  return [...first, ...renamed];
}

function readNumbers(line: string, place: string): Rational[] {
  const words = line
    .replaceAll('−', '-')
    .replace(/\s*\/\s*/g, '/')
    .split(/[\s,()[\]]+/);
  return words.filter(Boolean).map((word) => {
    const value = readRational(word);
    if (typeof value !== 'string') return value;
    throw new Refusal(`${place}: “${word}” is not a number. Write it as 2, -1/3 or 0.25.`);
  });
}

/** Rows of the matrix end at a line break, a semicolon or a closing bracket. No offset is the zero vector. */
export function readMap(typed: MapText, variables: readonly string[]) {
  const matrix = typed.matrix
    .split(/[\n;\]]/)
    .filter((line) => /[^\s,([)]/.test(line))
    .map((line, i) => readNumbers(line, `Row ${i + 1} of the matrix`));
  if (matrix.length === 0) throw new Refusal('Type the matrix, one row on each line.');
  const uneven = matrix.findIndex((row) => row.length !== variables.length);
  if (uneven >= 0) {
    throw new Refusal(
      `Row ${uneven + 1} of the matrix has ${count(matrix[uneven].length, 'number')}. ` +
        `It needs ${variables.length}, for ${named(variables)}.`,
    );
  }
  const offset = readNumbers(typed.offset, 'The offset');
  if (offset.length > 0 && offset.length !== matrix.length) {
    throw new Refusal(
      `The offset has ${count(offset.length, 'number')}. It needs ${matrix.length}, one for each row of the matrix.`,
    );
  }
  return { matrix, offset: matrix.map((_, i) => offset.at(i) ?? ZERO) };
}
