import type { TextEdit } from '../diagnostics.ts';
import type { ParseResult } from '../document.ts';

/**
 * The edit that makes the row count right, for an editor that keeps it so. There is none while anything else
 * is wrong, since a half-typed row should not change the count.
 */
export function correctSizeLine({ diagnostics }: ParseResult): TextEdit[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length === 1 && errors[0].code === 'row-count' ? [...(errors[0].fixes?.[0].edits ?? [])] : [];
}
