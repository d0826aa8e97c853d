import { objectiveText, plainNotation } from '../describe-row.ts';
import type { TextEdit } from '../diagnostics.ts';
import type { DisabledRow, ParsedDocument } from '../document.ts';
import { formatRational } from '../../numbers/rational.ts';
import { parse } from '../parse.ts';
import { areDefaultVariables } from '../variables.ts';
import { algebraHead, integerLines, typedRowText, variablesLine } from '../write/algebra.ts';
import { decimalOrFraction } from '../write/numbers.ts';
import { linearityLine, objectiveLine, variablesComment } from '../write/polyhedra.ts';
import { algebraDialect, polyhedraDialect, type Dialect } from './dialect.ts';
import { Draft } from './draft.ts';
import type { Row } from './editable.ts';
import { letLines, letStatements } from './parameters.ts';

interface Spelled {
  readonly text: string;
  readonly remark?: string;
}

/** Algebra has no option lines, so they wait in comments. */
const OPTION = 'option: ';

/**
 * The same rows, in the same order, in the Polyhedra format or as algebra (generators, for points). Comments,
 * names, the objective, options and rows that are switched off all come along. Any format can be rewritten. Parameters
 * give way to their values, and a comment says so.
 */
export function rewrite(text: string, document: ParsedDocument, format: 'polyhedra' | 'algebra'): TextEdit[] {
  const draft = new Draft(text, document);
  const { representation, variables, decimalPlaces, integers, typedRows } = document;
  const { kind, rows, linearity, objective, ambientDimension } = representation;
  const number = decimalPlaces > 0 ? decimalOrFraction : formatRational;
  const dialect = format === 'polyhedra' ? polyhedraDialect(number) : algebraDialect(kind, variables, number);
  const notation = plainNotation(variables, number);
  // The Polyhedra format has no names, so there they become remarks.
  const spell = (index: number): Spelled => {
    const { vector, linear } = draft.row(index);
    const typed = typedRows.at(index);
    if (format === 'algebra') return { text: typedRowText(kind, vector, linear, notation, typed) };
    return {
      text: dialect.row({ vector, linear }),
      remark: [typed?.name, typed?.strict && 'strict'].filter(Boolean).join(', '),
    };
  };
  const { head, body, tail } = interleave(draft, dialect, spell);
  for (const statement of letStatements(document))
    head.push(dialect.comment(`written into the rows: ${draft.slice(statement)}`));
  const integerLine = integerLines(variables, integers);
  const options = optionLines(document);
  const lines =
    format === 'polyhedra'
      ? [
          head,
          areDefaultVariables(variables) ? [] : variablesComment(variables),
          integerLine.map(() =>
            dialect.comment('The linear relaxation: this format has no integer variables.'),
          ),
          `${kind}-representation`,
          linearity.length > 0 ? linearityLine(linearity) : [],
          'begin',
          `${rows.length} ${ambientDimension + 1} ${decimalPlaces > 0 ? 'real' : 'rational'}`,
          body,
          'end',
          objective ? objectiveLine(objective, number) : [],
          options,
          tail,
        ]
      : [
          head,
          algebraHead(representation, variables),
          body,
          integerLine,
          objective ? objectiveText(objective, notation) : [],
          options.map((option) => dialect.comment(OPTION + option)),
          tail,
        ];
  return [{ start: 0, end: text.length, text: lines.flat().join(draft.newline) + draft.newline }];
}

function optionLines({ options, comments, project, eliminate }: ParsedDocument): string[] {
  const listing = (keyword: string, list?: readonly number[]) =>
    list ? [[keyword, list.length, ...list.map((variable) => variable + 1)].join(' ')] : [];
  return [
    ...listing('project', project),
    ...listing('eliminate', eliminate),
    ...options.map(({ text }) => text),
    ...comments.flatMap(({ text }) => (text.startsWith(OPTION) ? [text.slice(OPTION.length)] : [])),
  ];
}

/** The rows with each comment beside the row it stood beside, and the comments above and below them all. */
function interleave(
  draft: Draft,
  dialect: Dialect,
  spell: (row: number) => Spelled,
): Record<'head' | 'body' | 'tail', string[]> {
  const { rowSpans, comments, disabledRows, layout } = draft.document;
  const ownRows = layout?.ownRows ?? rowSpans.length;
  const notes = [
    ...comments
      .filter(({ text }) => !text.startsWith(OPTION))
      .map(({ text, span }) => ({ span, text, isRow: false })),
    ...disabledRows.map((row) => ({ span: row.span, text: disabledText(draft, row, dialect), isRow: true })),
  ].sort((a, b) => a.span.start - b.span.start);
  const parts = { head: [] as string[], body: [] as string[], tail: [] as string[] };
  let next = 0;
  const flush = (isAbove: (note: (typeof notes)[number]) => boolean, into: string[]) => {
    for (; next < notes.length && isAbove(notes[next]); next++) {
      const { text, isRow } = notes[next];
      if (isRow) parts.body.push(text);
      else for (const line of text.split(/\r\n?|\n/)) into.push(dialect.comment(line));
    }
  };
  flush(
    ({ span, isRow }) =>
      !isRow && (layout ? span.start < layout.begin.start : span.line < (rowSpans[0]?.line ?? Infinity)),
    parts.head,
  );
  rowSpans.forEach((span, index) => {
    flush(
      (note) => (index < ownRows ? note.span.line < span.line : note.span.start < (layout?.end.start ?? 0)),
      parts.body,
    );
    const { text: row, remark } = spell(index);
    const remarks = remark ? [remark] : [];
    const closes = index < ownRows && span.endLine !== rowSpans[index + 1]?.line;
    for (; closes && notes[next]?.span.line <= span.endLine && !notes[next].isRow; next++)
      remarks.push(notes[next].text.replace(/\s*[\r\n]\s*/g, ' '));
    parts.body.push(remarks.length > 0 ? `${row}  ${dialect.comment(remarks.join(': '))}` : row);
  });
  flush(({ span }) => span.start < (layout?.end.start ?? 0), parts.body);
  flush(() => true, parts.tail);
  return parts;
}

/** A switched-off row in the new spelling. If it does not parse, its text stays as a plain comment. */
function disabledText({ document, newline }: Draft, { text, linear }: DisabledRow, dialect: Dialect): string {
  const { format, variables, representation } = document;
  const alone =
    format === 'polyhedra'
      ? `${representation.kind}-representation\nbegin\n1 ${variables.length + 1} rational\n${text}\nend`
      : `${letLines(document)}${variablesLine(variables)}\n${text}`;
  const result = parse(alone, { format });
  if (!result.ok || result.document.representation.rows.length === 0)
    return dialect.comment(`was off: ${text}`);
  const { rows, linearity } = result.document.representation;
  const remark = result.document.comments.map((comment) => `  ${dialect.comment(comment.text)}`).join('');
  return rows
    .map((vector, index): Row => ({ vector, linear: linear || linearity.includes(index) }))
    .map((row, index) => dialect.disabled(dialect.row(row) + (index === 0 ? remark : ''), row.linear))
    .join(newline);
}
