import { Download } from 'lucide-react';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { PICTURE_FORMATS, type PictureOffer } from './offer.ts';

export function ExportMenu({ label, offer }: { readonly label: string; readonly offer: PictureOffer }) {
  return (
    <Menu label={label} icon={Download}>
      {PICTURE_FORMATS.map(({ format, label }) => (
        <MenuItem key={format} disabled={!offer.allows(format)} onSelect={() => offer.save(format)}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
