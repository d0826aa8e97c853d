import { writeOutput } from '../../../../engine/convert/write-output.ts';
import { writeDocument, type Form } from '../../../core/worker/documents.ts';
import type { Session } from '../../../core/worker/session.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import { outputRowText } from '../../../core/worker/writing.ts';

export function text(
  session: Session,
  { form, withObjective }: { form: Form; withObjective?: boolean },
): string {
  const { conversion, document, input } = session;
  const objective = withObjective ? input.objective : undefined;
  return form === 'polyhedra' && !objective
    ? writeOutput(conversion, { variables: document.variables })
    : writeDocument(session, { ...conversion.output, objective }, form);
}

const fileLines = (session: Session) => text(session, { form: 'polyhedra' }).trimEnd().split('\n');

/** How many lines of the Polyhedra text come before and after the rows. */
export function frame(session: Session): { head: number; tail: number } {
  const all = session.cached(fileLines);
  const head = all.indexOf('begin') + 2;
  return { head, tail: all.length - head - session.conversion.outputSize.rows };
}

export function lines(session: Session, { form, ...window }: Window & { form: Form }): Page<string> {
  if (form === 'readable')
    return pageOf(window, session.conversion.outputSize.rows, (row) => outputRowText(session, row));
  const all = session.cached(fileLines);
  return pageOf(window, all.length, (line) => all[line]);
}
