import { writeSetFamily } from '../../../../engine/formats/write/set-family.ts';
import { complement } from '../../../../engine/numbers/row-sets.ts';
import { pageOf, type Page, type Window } from '../../../core/transport/window.ts';
import type { Session } from '../../../core/worker/session.ts';
import type { Written } from '../../../core/worker/writing.ts';
import { SET_FAMILIES } from '../../../parts/set-family-names.ts';
import { briefRow, listLabels } from '../../../parts/worker/row-labels.ts';
import { familyOf, type SetFamilyName } from '../../../parts/worker/set-families.ts';

const MAX_LABELS = 100;

export interface FamilyChoice {
  readonly name: SetFamilyName;
  readonly compressed: boolean;
}

export interface ListedSet {
  readonly owner?: Written;
  readonly size: number;
  readonly members: string;
}

/** In cddlib's format. */
export function text(session: Session, { name, compressed }: FamilyChoice): string {
  return writeSetFamily(familyOf(session, name), { compressed });
}

export function size(session: Session, name: SetFamilyName): number {
  return familyOf(session, name).sets.length;
}

export function lines(
  session: Session,
  { choice: { name, compressed }, ...window }: Window & { choice: FamilyChoice },
): Page<ListedSet> {
  const { universe, sets } = familyOf(session, name);
  const { side, members } = SET_FAMILIES[name];
  return pageOf(window, sets.length, (row) => {
    const set = sets[row];
    const inverted = compressed && 2 * set.length > universe;
    const labels = listLabels(session, members, inverted ? complement(set, universe) : set, MAX_LABELS);
    return {
      owner: briefRow(session, side, row),
      size: set.length,
      members: !inverted ? labels : set.length === universe ? 'all' : `all but ${labels}`,
    };
  });
}
