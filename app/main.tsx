import './ui/theme/global.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startDocuments } from './features/documents/start.ts';
import { App } from './shell/App.tsx';
import { holdVersion, startOffline } from './shell/offline.ts';
import { embedOfAddress } from './features/documents/share/address.ts';
import { startTheme } from './ui/theme/theme.ts';
import { followKeyboard } from './ui/on-screen-keyboard.ts';
import { isNarrow } from './ui/use-narrow.ts';
import { openPanel } from './core/panels.ts';
import { registerEngine } from './shell/queries.ts';
import { copyExactly } from './parts/WrittenText.tsx';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no element with the id "root".');

/** The document comes before the page, so that no other is seen or typed into first. */
async function start() {
  // A phone shows the text or a panel, and begins with the text.
  if (isNarrow()) openPanel(null);
  const embed = embedOfAddress();
  if (embed) return (await import('./shell/EmbeddedApp.tsx')).startEmbedded(embed);
  await startDocuments();
  startOffline();
  followKeyboard();
  return <App />;
}

registerEngine();
addEventListener('copy', copyExactly);
startTheme();
holdVersion();
void start().then((page) => createRoot(root).render(<StrictMode>{page}</StrictMode>));
