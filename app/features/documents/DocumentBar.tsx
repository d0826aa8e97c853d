import { Download, EllipsisVertical, FolderOpen, Link } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary.tsx';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { useNarrow } from '../../ui/use-narrow.ts';
import { FileIntake } from './FileIntake.tsx';

export { DocumentName } from './DocumentName.tsx';

const ACTIONS = [
  { text: 'Documents', icon: FolderOpen, Dialog: lazy(() => import('./DocumentsDialog.tsx')) },
  { text: 'Share', icon: Link, Dialog: lazy(() => import('./share/ShareDialog.tsx')) },
  { text: 'Export', icon: Download, Dialog: lazy(() => import('./export/ExportDialog.tsx')) },
];

/** On a phone the actions fold into a menu, which ends with the items in `more`. */
export function DocumentActions({ more }: { readonly more: ReactNode }) {
  const [open, setOpen] = useState<(typeof ACTIONS)[number]>();
  const narrow = useNarrow();
  return (
    <>
      {narrow ? (
        <Menu label="Documents, share, export and help" icon={EllipsisVertical}>
          {ACTIONS.map((action) => (
            <MenuItem key={action.text} icon={action.icon} onSelect={() => setOpen(action)}>
              {action.text}
            </MenuItem>
          ))}
          {more}
        </Menu>
      ) : (
        ACTIONS.map((action) => (
          <Button key={action.text} variant="quiet" icon={action.icon} onClick={() => setOpen(action)}>
            {action.text}
          </Button>
        ))
      )}
      <Boundary key={open?.text} name="The dialog">
        {open && <open.Dialog onClose={() => setOpen(undefined)} />}
      </Boundary>
      <FileIntake onFiles={() => setOpen(undefined)} />
    </>
  );
}
