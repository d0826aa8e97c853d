import './theme/global.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startDocuments } from './documents/start.ts';
import { App } from './layout/App.tsx';
import { holdVersion, startOffline } from './offline/offline.ts';
import { embedOfAddress } from './share/address.ts';
import { startTheme } from './theme/theme.ts';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no element with the id "root".');

/** The document comes before the page, so that no other is seen or typed into first. */
async function start() {
  const embed = embedOfAddress();
  if (embed) return (await import('./share/EmbeddedApp.tsx')).startEmbedded(embed);
  await startDocuments();
  startOffline();
  return <App />;
}

startTheme();
holdVersion();
void start().then((page) => createRoot(root).render(<StrictMode>{page}</StrictMode>));
