import { LayoutGrid, Presentation } from 'lucide-react';
import { lazy, useEffect, useState } from 'react';
import { Boundary } from '../../../ui/Boundary.tsx';
import { Button } from '../../../ui/Button.tsx';
import { useNarrow } from '../../../ui/use-narrow.ts';
import { present, usePresenting } from '../../../core/presenting.ts';
import { announce } from '../../../ui/messages.ts';
import { showInAddress } from './guide.ts';

const GalleryDialog = lazy(() => import('./GalleryDialog.tsx'));

let addressRead = false;

function followAddress(): void {
  if (addressRead) return;
  addressRead = true;
  const query = new URLSearchParams(location.search);
  if (query.has('present')) present(true);
  if (!query.has('example') && !query.has('lesson')) return showInAddress(null);
  import('./open.ts').then(
    ({ openFromAddress }) => openFromAddress(query),
    () => announce('The gallery could not be loaded. Load the page again.', 'danger'),
  );
}

export function GalleryActions() {
  const [browsing, setBrowsing] = useState(() => new URLSearchParams(location.search).has('gallery'));
  const presenting = usePresenting();
  const narrow = useNarrow();
  useEffect(followAddress, []);
  return (
    <>
      <Button
        variant="quiet"
        icon={LayoutGrid}
        label={narrow ? 'Gallery' : undefined}
        onClick={() => setBrowsing(true)}
      >
        {narrow ? undefined : 'Gallery'}
      </Button>
      {!narrow && (
        <Button
          icon={Presentation}
          label="Present with large type"
          aria-pressed={presenting}
          onClick={() => present(!presenting)}
        />
      )}
      <Boundary name="The gallery">
        {browsing && <GalleryDialog onClose={() => setBrowsing(false)} />}
      </Boundary>
    </>
  );
}
