import { formatRational } from '../../numbers/rational.ts';
import { describeObjective, describeRow } from '../describe-row.ts';
import { applyEdits } from '../diagnostics.ts';
import { parse } from '../parse.ts';

/** The document of a text that must parse. */
export function read(text, options = {}) {
  const result = parse(text, options);
  if (!result.ok)
    throw new Error(`${problems(text, options).join('; ')}: ${result.diagnostics[0].message}\n${text}`);
  return result.document;
}

/** The rows and the objective in words, with semicolons between them. */
export function inWords(text, options = {}) {
  const { representation, variables } = read(text, options);
  const { rows, objective } = representation;
  const words = rows.map((_, row) => describeRow(representation, row, variables));
  return [...words, ...(objective ? [describeObjective(objective, variables)] : [])].join('; ');
}

export function matrixOf({ rows }) {
  return rows.map((row) => row.map(formatRational).join(' '));
}

/** Each diagnostic as `error number 6:6`. */
export function problems(text, options = {}) {
  return parse(text, options).diagnostics.map(
    ({ severity, code, span }) => `${severity} ${code} ${span.line}:${span.column}`,
  );
}

/** The text after the first fix on offer. */
export function fixed(text) {
  return applyEdits(text, parse(text).diagnostics.find(({ fixes }) => fixes).fixes[0].edits);
}
