import { QUOTED_NAME, unquoteName } from './variables.ts';

/*
 * What an LP or MPS export changes so that every solver can read it, it says in these comments. They are written for
 * people, and reading the file undoes the changes by them.
 */

export const NEGATED_MARK = 'The objective is negated: minimizing this row maximizes the original.';

/** PuLP's way to say that an MPS file is maximized. */
export const PULP_MAXIMIZE = /^SENSE: ?Max/i;

export function constantMark(variable: string): string {
  return `${variable} is fixed at 1, to carry the constant of the objective.`;
}

export interface Renaming {
  readonly kind: 'variable' | 'row';
  readonly written: string;
  readonly original: string;
}

export function renamingMark({ kind, written, original }: Renaming): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${written} stands for the ${kind} ${JSON.stringify(original).replace(/[^ -~]/g, escape)}`;
}

const RENAMING = new RegExp(String.raw`^(\S+) stands for the (variable|row) (${QUOTED_NAME})$`, 'u');
const MAX_MARK_LENGTH = 10_000;

export function renamingIn(comment: string): Renaming | undefined {
  const match = comment.length <= MAX_MARK_LENGTH && RENAMING.exec(comment);
  if (!match) return undefined;
  return { kind: match[2] as Renaming['kind'], written: match[1], original: unquoteName(match[3]) };
}

export function constantIn(comment: string): string | undefined {
  const [variable] = comment.split(' ', 1);
  return comment === constantMark(variable) ? variable : undefined;
}

/** A mark describes one file, so it must not be copied into another. */
export function isMark(comment: string): boolean {
  return (
    comment === NEGATED_MARK ||
    PULP_MAXIMIZE.test(comment) ||
    constantIn(comment) !== undefined ||
    renamingIn(comment) !== undefined
  );
}
