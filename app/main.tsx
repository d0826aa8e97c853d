import './theme/global.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './layout/App.tsx';
import { openServedFile } from './state/served-file.ts';
import { startTheme } from './theme/theme.ts';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no element with the id "root".');

const render = () =>
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );

startTheme();
// A served file comes first, so that nothing can be typed that it would then replace.
if (new URLSearchParams(location.search).get('open') === 'served') void openServedFile().then(render);
else render();
