import { RefreshCw } from 'lucide-react';
import { Button } from '../ui/Button.tsx';
import { attempt } from '../core/storage/attempt.ts';
import { saveBeforeLeaving } from '../core/storage/autosave.ts';
import { useNarrow } from '../ui/use-narrow.ts';
import { announce } from '../ui/messages.ts';
import { isOnlyTab, reloadInto, useUpdate } from './offline.ts';

async function update(waiting: ServiceWorker): Promise<void> {
  if (!(await isOnlyTab())) {
    announce('Close your other Facetry tabs first: they still need this version.', 'warning');
  } else if (await saveBeforeLeaving()) reloadInto(waiting);
  else announce('Updating reloads the page, and some text is not saved. Export it first.', 'danger');
}

export function UpdateButton() {
  const { waiting } = useUpdate();
  const narrow = useNarrow();
  if (!waiting) return null;
  return (
    <Button
      variant="primary"
      icon={RefreshCw}
      label="Update to the new version"
      onClick={() => attempt(update(waiting))}
    >
      {narrow ? undefined : 'Update'}
    </Button>
  );
}
