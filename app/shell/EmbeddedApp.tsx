import { ExternalLink } from 'lucide-react';
import type { SyntheticEvent } from 'react';
import { Notice } from '../ui/Notice.tsx';
import { EditorPane } from '../features/editor/EditorPane.tsx';
import { NumberSwitch } from './NumberSwitch.tsx';
import { Stage } from './Stage.tsx';
import { Toast } from './Toast.tsx';
import { Workbench } from './Workbench.tsx';
import { useSelectionUpkeep } from '../core/use-selection-upkeep.ts';
import { CardSlot } from '../parts/card/CardSlot.tsx';
import { announce } from '../ui/messages.ts';
import { setPreferences, useStore } from '../core/store.ts';
import { addressOf, hasLink, type Embed } from '../features/documents/share/address.ts';
import styles from './embed.module.css';
import { linkToOpenDocument, openLink } from '../features/documents/share/open-link.ts';

/** The link takes the reader's changes along, and is brought up to date just before it is followed. */
function renewLink(event: SyntheticEvent<HTMLAnchorElement>): void {
  try {
    event.currentTarget.href = addressOf(linkToOpenDocument());
  } catch (error) {
    event.preventDefault();
    announce((error as Error).message, 'danger');
  }
}

function Bar() {
  useSelectionUpkeep();
  const name = useStore((state) => state.name);
  return (
    <footer className={styles.bar}>
      <title>{`${name} – Facetry`}</title>
      <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" />
      <h1>{name}</h1>
      <NumberSwitch />
      <a href={addressOf(location.hash)} target="_blank" onPointerDown={renewLink} onClick={renewLink}>
        Open in Facetry
        <ExternalLink aria-hidden />
      </a>
    </footer>
  );
}

function EmbeddedApp({ embed }: { readonly embed: Embed }) {
  return (
    <div className={styles.embed}>
      {embed === 'all' ? (
        <Workbench />
      ) : (
        <main className={styles.panes} data-embed={embed}>
          {embed === 'text' && (
            <EditorPane>
              <CardSlot of="selection" />
            </EditorPane>
          )}
          <Stage />
        </main>
      )}
      <Bar />
      <Toast />
    </div>
  );
}

/** The page for an iframe. Nothing here reads or writes the visitor's storage. */
export function startEmbedded(embed: Embed) {
  addEventListener('hashchange', () => location.reload());
  let keepsChoices;
  try {
    keepsChoices = hasLink() && openLink(location.hash).state !== undefined;
  } catch (error) {
    return (
      <main className={styles.failure}>
        <Notice tone="danger">{(error as Error).message}</Notice>
      </main>
    );
  }
  // A panel may put a picture of its own on the stage, which without the panel shows only what the link has chosen.
  if (embed !== 'all' && !keepsChoices) setPreferences({ panel: null });
  return <EmbeddedApp embed={embed} />;
}
