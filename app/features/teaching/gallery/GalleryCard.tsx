import type { Subject } from '../worker/thumbnail.ts';
import styles from './gallery.module.css';
import { Thumbnail } from './Thumbnail.tsx';

export interface Entry extends Subject {
  readonly title: string;
  readonly description: string;
  /** The query of the address that opens it, for a new tab or a bookmark. */
  readonly href: string;
  /** More to be found by. */
  readonly keywords: readonly string[];
  readonly open: () => void;
}

export function GalleryCard({ entry, onOpened }: { readonly entry: Entry; readonly onOpened: () => void }) {
  const { title, description, href, text, show, open } = entry;
  return (
    <li className={styles.card}>
      <Thumbnail {...{ text, show }} />
      <h4>
        <a
          href={href}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            open();
            onOpened();
          }}
        >
          {title}
        </a>
      </h4>
      <p>{description}</p>
    </li>
  );
}
