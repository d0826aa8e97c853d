import { Download } from 'lucide-react';
import { Menu, MenuItem } from '../controls/Menu.tsx';
import type { Snapshot } from '../scene/export/save.ts';
import { announce } from '../state/messages.ts';
import styles from './build.module.css';

const FORMATS = [
  ['png', 'PNG image'],
  ['svg', 'SVG drawing'],
  ['tex', 'TikZ for LaTeX'],
] as const;

export function PaneExport({ snapshot }: { readonly snapshot: () => Snapshot }) {
  const save = (format: (typeof FORMATS)[number][0]) =>
    import('../scene/export/save.ts')
      .then(({ savePicture }) => savePicture(format, snapshot()))
      .catch((error: Error) => announce(`The picture could not be exported. ${error.message}`, 'danger'));
  return (
    <div className={styles.export}>
      <Menu label="Export this picture" icon={Download}>
        {FORMATS.map(([format, label]) => (
          <MenuItem key={format} onSelect={() => void save(format)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
}
