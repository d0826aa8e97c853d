/** Small values in Web Storage, which unlike IndexedDB can be written while a tab closes. Any access may be refused. */
function notesIn(area: 'localStorage' | 'sessionStorage') {
  const attempt = <T>(access: (storage: Storage) => T): T | undefined => {
    try {
      return access(window[area]);
    } catch {
      return undefined;
    }
  };
  const full = (key: string) => `facetry.${key}`;
  return {
    read: (key: string) => attempt<unknown>((storage) => JSON.parse(storage.getItem(full(key)) ?? 'null')),
    /** Returns whether it was written. */
    write: (key: string, value: unknown): boolean =>
      attempt((storage) => {
        storage.setItem(full(key), JSON.stringify(value));
        return true;
      }) ?? false,
    remove: (key: string): void => attempt((storage) => storage.removeItem(full(key))),
    keys: (prefix: string): string[] =>
      (attempt(Object.keys) ?? [])
        .filter((key) => key.startsWith(full(prefix)))
        .map((key) => key.slice(full('').length)),
  };
}

export const browserNotes = notesIn('localStorage');
export const tabNotes = notesIn('sessionStorage');
