import { plainNotation, rowText } from '../../../../engine/formats/describe-row.ts';
import { project, type ProjectionMethod } from '../../../../engine/transform/projection/project.ts';
import { writeDocument, type Form } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { resultNotation } from '../../../core/worker/writing.ts';

export interface Shadow {
  readonly keep: readonly number[];
  readonly method: ProjectionMethod;
  readonly minimal: boolean;
}

function shadowOf({ input, options, document }: Session, { keep, method, minimal }: Shadow) {
  const { representation } = project(input, keep, { ...options, method, minimal });
  return { representation, variables: keep.map((j) => document.variables[j]) };
}

export function size(session: Session, shadow: Shadow): number {
  return session.cached(shadowOf, shadow).representation.rows.length;
}

export function rows(session: Session, { shadow, ...window }: Window & { shadow: Shadow }): Page<string> {
  const { representation, variables } = session.cached(shadowOf, shadow);
  const { kind, rows, linearity } = representation;
  const notation = plainNotation(variables, session.cached(resultNotation).number);
  return pageOf(window, rows.length, (row) => rowText(kind, rows[row], linearity.includes(row), notation));
}

export function text(session: Session, { shadow, form }: { shadow: Shadow; form: Form }): string {
  const { representation, variables } = session.cached(shadowOf, shadow);
  return writeDocument(session, representation, form, variables);
}
