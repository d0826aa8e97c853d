import { CircleHelp, Moon, Sun } from 'lucide-react';
import { lazy, useState } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { MenuItem } from '../ui/Menu.tsx';
import { useNarrow } from '../ui/use-narrow.ts';
import { DocumentActions, DocumentName } from '../features/documents/DocumentBar.tsx';
import { GalleryActions } from '../features/teaching/gallery/GalleryActions.tsx';
import { useStore } from '../core/store.ts';
import { chooseTheme, useTheme } from '../ui/theme/theme.ts';
import styles from './layout.module.css';
import { PANELS } from './panels.ts';
import { UpdateButton } from './UpdateButton.tsx';
import { NumberSwitch } from './NumberSwitch.tsx';

const HelpDialog = lazy(() => import('../features/editor/help/HelpDialog.tsx'));

export function Header() {
  const [helping, setHelping] = useState(false);
  const name = useStore((state) => state.name);
  const dark = useTheme() === 'dark';
  const narrow = useNarrow();
  const extras = [
    { label: 'What you can type', icon: CircleHelp, run: () => setHelping(true) },
    dark
      ? { label: 'Use the light theme', icon: Sun, run: () => chooseTheme('light') }
      : { label: 'Use the dark theme', icon: Moon, run: () => chooseTheme('dark') },
  ];
  return (
    <header className={styles.header}>
      <title>{`${name} – Facetry`}</title>
      <h1 className={styles.brand}>
        <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" />
        <span className={narrow ? 'visually-hidden' : undefined}>Facetry</span>
      </h1>
      <DocumentName />
      <div className={styles.headerActions}>
        <NumberSwitch />
        <GalleryActions />
        <UpdateButton />
        <DocumentActions
          more={extras.map(({ label, icon, run }, place) => (
            <MenuItem key={place} icon={icon} onSelect={run}>
              {label}
            </MenuItem>
          ))}
        />
        {!narrow &&
          extras.map(({ run, ...button }, place) => <Button key={place} {...button} onClick={run} />)}
      </div>
      <Boundary name="The help">
        {helping && <HelpDialog tabs={PANELS} onClose={() => setHelping(false)} />}
      </Boundary>
    </header>
  );
}
