import { printParseErrorCode, visit } from 'jsonc-parser';
import { readBareMatrix, readFields, type Field } from './arrays.ts';
import type { Reader, Reading } from './reader.ts';
import type { Piece } from './source.ts';
import { isList, type Value } from './values.ts';

const FAULTS: Partial<Record<string, string>> = {
  InvalidSymbol: 'This is not JSON. Put names in double quotes, and write a fraction as a string: "1/3".',
  InvalidNumberFormat: 'This is not a JSON number.',
  UnexpectedEndOfNumber: 'This is not a JSON number. Write 1.0, not 1.',
  PropertyNameExpected: 'A name in double quotes is needed here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: 'A colon is missing here.',
  CommaExpected: 'A comma is missing here.',
  CloseBraceExpected: 'A brace is not closed. Add "}".',
  CloseBracketExpected: 'A bracket is not closed. Add "]".',
  EndOfFileExpected: 'The JSON has ended before this. Remove what follows it.',
};

interface Open {
  readonly start: number;
  readonly items: Value[];
  /** Of an object. */
  readonly names?: Piece[];
}

/** Numbers are taken from the text, not from the parser's doubles, so that 0.1 stays 1/10. */
export function readJson(reader: Reader): Reading {
  const stack: Open[] = [{ start: 0, items: [] }];
  const objects = new Map<Value, Field[]>();
  const top = () => stack[stack.length - 1];
  const open = (start: number, names?: Piece[]) => {
    reader.checkLimit('nesting', stack.length, { start, end: start + 1 });
    stack.push({ start, items: [], names });
  };
  const close = (offset: number) => {
    const { start, items, names } = top();
    const end = offset + 1;
    stack.pop();
    const closed = names ? { start, end, text: '{..}' } : { start, end, items };
    if (names)
      objects.set(
        closed,
        items.map((value, index) => ({ name: names[index], value })),
      );
    top().items.push(closed);
  };
  const stringAt = (start: number, length: number, parsed: string): Piece => {
    // A dash or a wide space inside a name is part of it.
    const typed = reader.original.slice(start + 1, start + length - 1);
    return { start, end: start + length, text: /\\|^\P{L}*$/u.test(typed) ? parsed : typed };
  };
  visit(
    reader.text,
    {
      onObjectBegin: (offset) => open(offset, []),
      onArrayBegin: (offset) => open(offset),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name, offset, length) => top().names?.push(stringAt(offset, length, name)),
      onLiteralValue(value: unknown, start, length) {
        const end = start + length;
        top().items.push(
          typeof value === 'string'
            ? stringAt(start, length, value)
            : { start, end, text: reader.text.slice(start, end) },
        );
      },
      onError(code, start, length) {
        const message =
          FAULTS[printParseErrorCode(code)] ?? 'This string or comment is not valid JSON. Check its quotes.';
        const end = Math.min(start + length, reader.text.length);
        reader.fail('syntax', { start: Math.min(start, end), end }, message);
      },
    },
    { allowTrailingComma: true },
  );
  const [root] = stack[0].items;
  const fields = objects.get(root)?.flatMap((field) => spellObjective(field, objects.get(field.value)));
  return fields
    ? readFields(reader, fields, { start: root.start, end: root.start + 1 })
    : readBareMatrix(reader, root);
}

/** `"objective": {"sense", "coefficients"}`, as `--json` prints it, becomes `maximize` or `minimize` and `constant`. */
function spellObjective(field: Field, parts: readonly Field[] = []): Field[] {
  if (field.name.text !== 'objective' || parts.length !== 2) return [field];
  const [sense, coefficients] = ['sense', 'coefficients'].map(
    (wanted) => parts.find(({ name }) => name.text === wanted)?.value,
  );
  if (!sense || isList(sense) || !/^m(?:ax|in)imize$/.test(sense.text)) return [field];
  if (!coefficients || !isList(coefficients) || coefficients.items.length === 0) return [field];
  const [constant, ...items] = coefficients.items;
  return [
    { name: sense, value: { ...coefficients, items } },
    { name: { ...field.name, text: 'constant' }, value: constant },
  ];
}
