import { writeOutput } from '../../../engine/convert/write-output.ts';
import type { Session } from '../session.ts';
import { pageOf, type Page, type Window } from '../window.ts';
import { outputRowText } from '../writing.ts';

export function rows(session: Session, window: Window): Page<string> {
  return pageOf(window, session.conversion.outputSize.rows, (row) => outputRowText(session, row));
}

export function text({ conversion, document }: Session): string {
  return writeOutput(conversion, { variables: document.variables });
}
