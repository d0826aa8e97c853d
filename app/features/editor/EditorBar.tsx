import {
  ArrowLeftRight,
  Ellipsis,
  MessageCircleQuestion,
  MessageSquareText,
  Redo2,
  Ruler,
  Undo2,
} from 'lucide-react';
import type { InputFormat } from '../../../engine/formats/document.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import panel from '../../parts/panel.module.css';
import { setPreferences, setSettings, useStore } from '../../core/store.ts';
import { redo, undo } from '../../core/text.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { editText } from '../../core/edit-text.ts';
import { count } from '../../../engine/formats/words.ts';
import styles from './editor.module.css';

/** Plain algebra and generators go without saying. */
const SOURCES: Record<InputFormat, string> = {
  algebra: '',
  generators: '',
  polyhedra: 'Polyhedra',
  table: 'table',
  json: 'JSON',
  matrix: 'matrix',
  porta: 'PORTA',
  lp: 'CPLEX LP',
  'lp-solve': 'lp_solve',
  mps: 'MPS',
  normaliz: 'Normaliz',
  panda: 'PANDA',
  polymake: 'polymake',
  sage: 'Sage',
  off: 'OFF',
};

export function EditorBar() {
  const { value: outline, status } = useAnswer('text.outline', undefined);
  const { hints, keepSizeLine } = useStore((state) => state.preferences);
  const { fileName, ...answers } = useStore((state) => state.settings.parseOptions);
  const format = status === 'unreadable' ? undefined : outline?.format;
  const source = useAnswer('text.format', undefined).value;
  const hasParameters = Boolean(useAnswer('text.parameters', undefined).value);
  const details = [
    format && outline && count(outline.rows, 'row'),
    source && (source.dialect ?? SOURCES[source.format]),
  ];
  const rewrite = (to: 'polyhedra' | 'algebra') => () => void editText('edits.rewrite', to);
  return (
    <div className={panel.heading}>
      <h2>
        {outline ? (outline.kind === 'H' ? 'Inequalities' : 'Generators') : 'Text'}{' '}
        <span className={styles.format}>{details.filter(Boolean).join(' · ')}</span>
      </h2>
      <Button icon={Undo2} label="Undo" onClick={undo} />
      <Button icon={Redo2} label="Redo" onClick={redo} />
      <Menu icon={Ellipsis} label="Text options">
        {format !== 'polyhedra' && (
          <MenuItem icon={ArrowLeftRight} disabled={!format} onSelect={rewrite('polyhedra')}>
            Rewrite in the Polyhedra format
          </MenuItem>
        )}
        {format && (source?.dialect ?? SOURCES[format]) && (
          <MenuItem icon={ArrowLeftRight} onSelect={rewrite('algebra')}>
            Rewrite as {outline?.kind === 'V' ? 'points and rays' : 'algebra'}
          </MenuItem>
        )}
        {format && hasParameters && (
          <MenuItem icon={ArrowLeftRight} onSelect={rewrite('algebra')}>
            Write the parameters’ values into the rows
          </MenuItem>
        )}
        {Object.keys(answers).length > 0 && (
          <MenuItem icon={MessageCircleQuestion} onSelect={() => setSettings({ parseOptions: { fileName } })}>
            Ask again how to read the text
          </MenuItem>
        )}
        <MenuItem icon={MessageSquareText} checked={hints} onSelect={() => setPreferences({ hints: !hints })}>
          Show how rows were read
        </MenuItem>
        <MenuItem
          icon={Ruler}
          checked={keepSizeLine}
          onSelect={() => setPreferences({ keepSizeLine: !keepSizeLine })}
        >
          Keep the size line right
        </MenuItem>
      </Menu>
    </div>
  );
}
