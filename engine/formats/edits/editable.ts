import type { Vector } from '../../numbers/vectors.ts';
import type { ParsedDocument } from '../document.ts';

/** A document whose text can be changed row by row. Any other can first be rewritten as one. */
export type EditableDocument = ParsedDocument & { readonly format: 'polyhedra' | 'algebra' | 'generators' };

export function isEditable(document: ParsedDocument): document is EditableDocument {
  return document.format === 'polyhedra' || document.format === 'algebra' || document.format === 'generators';
}

export interface Row {
  readonly vector: Vector;
  readonly linear: boolean;
}

/** What becomes of a row. */
export type Change = Row | 'remove' | 'disable';
