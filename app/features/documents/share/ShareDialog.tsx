import { useState, type FocusEvent } from 'react';
import controls from '../../../ui/controls.module.css';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { useStore } from '../../../core/store.ts';
import { addressOf, type Embed } from './address.ts';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { count } from '../../../../engine/formats/words.ts';
import { frameCode } from './frame-code.ts';
import { linkToOpenDocument } from './open-link.ts';
import styles from './share.module.css';

/** Past this, some mail and chat programs cut a link short. */
const SAFE_LENGTH = 2000;
const THIS_MACHINE = /^(?:127\.0\.0\.1|localhost|\[::1\])$/;

const EMBED_OPTIONS = [
  { value: 'picture', label: 'Picture' },
  { value: 'text', label: 'With the text' },
  { value: 'all', label: 'Everything' },
] as const;

const selectAll = (event: FocusEvent<HTMLInputElement>) => event.target.select();

function CopyLine({ label, text, primary }: { label: string; text: string; primary?: boolean }) {
  return (
    <div className={styles.line}>
      <input className={controls.field} aria-label={label} readOnly value={text} onFocus={selectAll} />
      <CopyButton variant={primary ? 'primary' : 'outline'} text={() => text}>
        Copy {label.toLowerCase()}
      </CopyButton>
    </div>
  );
}

function Links({ fragment }: { readonly fragment: string }) {
  const name = useStore((state) => state.name);
  const [embed, setEmbed] = useState<Embed>('text');
  const link = addressOf(fragment);
  return (
    <div className={styles.body}>
      <p>
        The link itself holds the text, the view, the open tab and its step as they are now. Nothing is
        uploaded.
      </p>
      <CopyLine label="Link" text={link} primary />
      {link.length > SAFE_LENGTH && (
        <Notice tone="warning">
          The link has {count(link.length, 'character')}, and some mail and chat programs cut one so long. An
          exported file is safer.
        </Notice>
      )}
      {THIS_MACHINE.test(location.hostname) && (
        <Notice>
          This address works only on your computer. For others, put the part from # after the address of a
          hosted Facetry.
        </Notice>
      )}
      <div className={styles.heading}>
        <h3>Embed in course notes</h3>
        <Segmented label="What is embedded" value={embed} options={EMBED_OPTIONS} onChange={setEmbed} />
      </div>
      <CopyLine label="Code" text={frameCode(addressOf(fragment, embed), name, embed)} />
      <p>Readers can turn the picture and try changes, which are not saved.</p>
    </div>
  );
}

function makeLink(): string | Error {
  try {
    return linkToOpenDocument();
  } catch (error) {
    return error as Error;
  }
}

export default function ShareDialog({ onClose }: { readonly onClose: () => void }) {
  const [link] = useState(makeLink);
  return (
    <Dialog title="Share" onClose={onClose}>
      {link instanceof Error ? <Notice tone="danger">{link.message}</Notice> : <Links fragment={link} />}
    </Dialog>
  );
}
