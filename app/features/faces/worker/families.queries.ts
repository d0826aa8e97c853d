import { writeSetFamily } from '../../../../engine/formats/write/set-family.ts';
import type { Session } from '../../../core/worker/session.ts';
import { familyOf, type SetFamilyName } from '../../../parts/worker/set-families.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';

export interface FamilyChoice {
  readonly name: SetFamilyName;
  readonly compressed: boolean;
}

export function text(session: Session, { name, compressed }: FamilyChoice): string {
  return writeSetFamily(familyOf(session, name), { compressed });
}

/** The lines between the size line and `end`, without the number that each begins with. */
function setLines(session: Session, choice: FamilyChoice): string[] {
  return text(session, choice)
    .split('\n')
    .slice(2, -2)
    .map((line) => line.slice(line.indexOf(' ') + 1));
}

export function size(session: Session, choice: FamilyChoice): number {
  return session.cached(setLines, choice).length;
}

const MAX_LINE_LENGTH = 2000;

export function lines(
  session: Session,
  { choice, ...window }: Window & { choice: FamilyChoice },
): Page<string> {
  const all = session.cached(setLines, choice);
  return pageOf(window, all.length, (row) =>
    all[row].length > MAX_LINE_LENGTH
      ? `${all[row].slice(0, all[row].lastIndexOf(' ', MAX_LINE_LENGTH))} …`
      : all[row],
  );
}
