import { usePresenting } from '../core/presenting.ts';
import { useStore } from '../core/store.ts';
import { useNarrow } from '../ui/use-narrow.ts';
import { Columns } from './Columns.tsx';
import { PANELS } from './panels.ts';
import { Presentation } from './Presentation.tsx';
import { Stack } from './Stack.tsx';

export function Workbench() {
  const panel = useStore(({ preferences }) => PANELS.find(({ id }) => id === preferences.panel));
  const presenting = usePresenting();
  const Layout = useNarrow() ? Stack : presenting ? Presentation : Columns;
  return <Layout panel={panel} />;
}
