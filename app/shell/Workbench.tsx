import { useStore } from '../core/store.ts';
import { useNarrow } from '../ui/use-narrow.ts';
import { Columns } from './Columns.tsx';
import { PANELS } from './panels.ts';
import { Stack } from './Stack.tsx';

export function Workbench() {
  const panel = useStore(({ preferences }) => PANELS.find(({ id }) => id === preferences.panel));
  return useNarrow() ? <Stack panel={panel} /> : <Columns panel={panel} />;
}
