import { CircleHelp, Moon, Sun } from 'lucide-react';
import { lazy, useState } from 'react';
import { Boundary } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { DocumentActions, DocumentName } from '../documents/DocumentBar.tsx';
import { GalleryActions } from '../gallery/GalleryActions.tsx';
import { useStore } from '../state/store.ts';
import { chooseTheme, useTheme } from '../theme/theme.ts';
import styles from './layout.module.css';

const HelpDialog = lazy(() => import('../help/HelpDialog.tsx'));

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
        <GalleryActions />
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
