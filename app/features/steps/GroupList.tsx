import type { Written } from '../../core/worker/writing.ts';
import { More, Note } from '../../parts/parts.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { count } from '../../../engine/formats/words.ts';
import type { Group } from './worker/step.ts';
import styles from './panel.module.css';

/** A longer remark would bury the item that it is about. */
const MAX_UNFOLDED = 72;

function Remark({ note }: { readonly note: Written }) {
  const remark = (
    <small>
      <WrittenText value={note} />
    </small>
  );
  return (note.rounded ?? note.exact).length > MAX_UNFOLDED ? (
    <More summary="Made from">{remark}</More>
  ) : (
    remark
  );
}

export function GroupList({ group: { title, role, isDerivation, total, items } }: { readonly group: Group }) {
  const inLines = items.some(({ name, note }) => name ?? note);
  return (
    <div role="group" aria-label={title} className={styles.group} data-role={role}>
      <h3>
        {title} {!isDerivation && <span>{count(total)}</span>}
      </h3>
      <ul data-lines={inLines} data-derivation={isDerivation}>
        {items.map(({ name, text, note, state }, place) => (
          <li key={place} data-state={state}>
            {name && <small>{name}</small>}
            <span>
              <WrittenText value={text} />
            </span>
            {note && <Remark note={note} />}
          </li>
        ))}
      </ul>
      {total > items.length && <Note>and {count(total - items.length)} more</Note>}
    </div>
  );
}
