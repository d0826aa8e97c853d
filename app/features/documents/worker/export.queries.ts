import { write } from '../../../../engine/analyze/write.ts';
import { writeOutput } from '../../../../engine/convert/write-output.ts';
import { fileExtension, type OutputFormat } from '../../../../engine/formats/write.ts';
import { writeDot } from '../../../../engine/formats/write/dot.ts';
import { commentLines } from '../../../../engine/formats/write/polyhedra.ts';
import { writeSetFamily } from '../../../../engine/formats/write/set-family.ts';
import { exported, type Exported } from '../export/exported.ts';
import { extensionOf, SET_FAMILIES } from '../../../parts/set-family-names.ts';
import type { Session } from '../../../core/worker/session.ts';
import { familyOf, type SetFamilyName } from '../../../parts/worker/set-families.ts';
import { namedRowText } from '../../../parts/worker/row-labels.ts';
import { writeDocument } from '../../../core/worker/documents.ts';
import { inputNotation, outputKind } from '../../../core/worker/writing.ts';

const RELAXATION = 'The result is that of the linear relaxation: no variable in it is an integer.';

/** The typed rows in another format, with the comments above the first. */
export function input(session: Session, format: OutputFormat): Exported {
  const { document, settings } = session;
  const { representation, variables, rowSpans } = document;
  const firstRow = rowSpans.at(0)?.line ?? Infinity;
  const comments = document.comments.filter(({ span }) => span.line < firstRow).map(({ text }) => text);
  const arithmetic = document.approximate && settings.arithmetic;
  const warnings: string[] = [];
  const onWarning = (message: string) => warnings.push(message);
  const notation = arithmetic ? undefined : session.cached(inputNotation);
  const text = write(representation, format, {
    variables,
    comments,
    arithmetic,
    notation,
    model: document,
    onWarning,
  });
  return exported(text, fileExtension(format, representation.kind), warnings);
}

/** The other representation. Only a model for a solver takes the objective: given one, lrs stops converting. */
export function result(session: Session, format: OutputFormat): Exported {
  const { result: conversion, document, settings } = session;
  const { variables } = document;
  const extension = fileExtension(format, outputKind(session));
  const warnings = document.integers.length > 0 ? [RELAXATION] : [];
  if (format === 'polyhedra' && !session.isKnownEmpty)
    return exported(writeOutput(conversion, { variables }), extension, warnings);
  if (format === 'algebra')
    return exported(writeDocument(session, conversion.output, 'readable'), `result.${extension}`, warnings);
  const objective = format === 'lp' || format === 'mps' ? session.input.objective : undefined;
  const text = write({ ...conversion.output, objective }, format, {
    variables,
    arithmetic: settings.arithmetic,
    model: { typedRows: [], integers: [], binaries: [], objectiveName: document.objectiveName },
    onWarning: (message) => warnings.push(message),
  });
  return exported(text, `result.${extension}`, warnings);
}

/** Floating point is labelled in every file. */
function labelled({ settings: { arithmetic } }: Session, commentMark: string, text: string): string {
  return [...commentLines({ arithmetic }).map((line) => `${commentMark} ${line}`), text].join('\n');
}

export function family(session: Session, choice: { name: SetFamilyName; compressed: boolean }): Exported {
  const text = writeSetFamily(familyOf(session, choice.name), choice);
  return exported(labelled(session, '*', text), extensionOf(choice.name, session.input.kind));
}

/** Each node is a row, with its name and what it says. */
export function graph(session: Session, name: SetFamilyName): Exported {
  const adjacency = familyOf(session, name);
  const labels = adjacency.sets.map((_, row) => namedRowText(session, SET_FAMILIES[name].side, row));
  return exported(labelled(session, '//', writeDot(adjacency, { labels })), 'dot');
}
