import { CircleHelp, Moon, Sun } from 'lucide-react';
import { lazy, useState } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { DocumentActions, DocumentName } from '../features/documents/DocumentBar.tsx';
import { GalleryActions } from '../features/teaching/gallery/GalleryActions.tsx';
import { useStore } from '../core/store.ts';
import { chooseTheme, useTheme } from '../ui/theme/theme.ts';
import styles from './layout.module.css';
import { UpdateButton } from './UpdateButton.tsx';
import { NumberSwitch } from './NumberSwitch.tsx';

const HelpDialog = lazy(() => import('../features/editor/help/HelpDialog.tsx'));

export function Header() {
  const [helping, setHelping] = useState(false);
  const name = useStore((state) => state.name);
  const dark = useTheme() === 'dark';
  return (
    <header className={styles.header}>
      <title>{`${name} – Facetry`}</title>
      <h1 className={styles.brand}>
        <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" />
        Facetry
      </h1>
      <DocumentName />
      <div className={styles.headerActions}>
        <NumberSwitch />
        <GalleryActions />
        <UpdateButton />
        <DocumentActions />
        <Button icon={CircleHelp} label="What you can type" onClick={() => setHelping(true)} />
        <Button
          icon={dark ? Sun : Moon}
          label={dark ? 'Use the light theme' : 'Use the dark theme'}
          onClick={() => chooseTheme(dark ? 'light' : 'dark')}
        />
      </div>
      <Boundary name="The help">{helping && <HelpDialog onClose={() => setHelping(false)} />}</Boundary>
    </header>
  );
}
