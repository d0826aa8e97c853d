import { create } from 'zustand';

/*
 * The service worker keeps one whole version of the site. A newer one waits until no tab runs the old, whose
 * lazily loaded chunks may have left the server. The last tab may hand over by reloading.
 */
const TAB_LOCK = `facetry.tab.${new URL('.', location.href).pathname}`;
/** The download of the whole site lets the first picture and the editor go first. */
const REGISTER_AFTER_MS = 3000;

/** The service worker of a newer version, once it has all its files. */
export const useUpdate = create<{ waiting?: ServiceWorker }>(() => ({}));

/** Lets other tabs see that this one needs its version to stay. */
export function holdVersion(): void {
  navigator.locks?.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => undefined);
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  const look = () => {
    // On a first visit the worker also waits for a moment, but replaces nothing.
    const isUpdate = registration.active && navigator.serviceWorker.controller;
    useUpdate.setState({ waiting: (isUpdate && registration.waiting) || undefined });
  };
  const follow = () => registration.installing?.addEventListener('statechange', look);
  registration.addEventListener('updatefound', follow);
  follow();
  look();
}

export function startOffline(): void {
  if (!import.meta.env.PROD) return;
  // Where service workers are missing or refused, the page works as long as the network does.
  setTimeout(() => void register().catch(() => undefined), REGISTER_AFTER_MS);
}

export async function isOnlyTab(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter(({ name }) => name === TAB_LOCK).length <= 1;
}

export function reloadInto(waiting: ServiceWorker): void {
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
