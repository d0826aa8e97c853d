import { Download } from 'lucide-react';
import { Button } from '../../../ui/Button.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { PICTURE_FORMATS, usePictureOffer } from '../../../scene/export/offer.ts';
import styles from './export.module.css';

/** @param onSaved closes the dialog, which would cover any note on the file */
export function PictureExports({ onSaved }: { readonly onSaved: () => void }) {
  const { offer } = usePictureOffer();
  if (!offer) {
    return (
      <div className={styles.pictures}>
        <Notice>The polyhedron’s picture is exported as you see it, and it is not on screen now.</Notice>
      </div>
    );
  }
  return (
    <ul className={styles.pictures}>
      {PICTURE_FORMATS.map(({ format, label, use }) => (
        <li key={format}>
          <Button
            icon={Download}
            disabled={!offer.allows(format)}
            onClick={() => {
              offer.save(format);
              onSaved();
            }}
          >
            {label}
          </Button>
          {use}
        </li>
      ))}
    </ul>
  );
}
