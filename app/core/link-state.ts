// What a link keeps besides the document: each feature's choices, as plain JSON under a name of its own.
import type { StoreApi } from 'zustand';
import { fieldsOf } from './storage/contents.ts';
import { useStore } from './store.ts';

export type LinkState = Readonly<Partial<Record<string, unknown>>>;

/** A value from JSON that anyone may have written, or undefined if it is not one. */
export type Read<T> = (json: unknown) => T | undefined;

interface Keeper {
  readonly write: () => object;
  readonly restore: (fields: LinkState) => void;
}

const keepers = new Map<string, Keeper>();
/** That of the link which opened the document. A feature that loads later finds its part here. */
let linked: LinkState | undefined;

useStore.subscribe(({ opened }, before) => {
  if (opened !== before.opened) linked = undefined;
});

/** Released links hold `name` and the fields that `write` returns, so `restore` must go on reading them. */
export function keepInLinks(name: string, keeper: Keeper): void {
  keepers.set(name, keeper);
  if (linked) keeper.restore(fieldsOf(linked[name]));
}

interface StoreOptions<T> {
  /** Leaves out what the receiver has no need to see. */
  readonly shown?: (state: T) => Partial<T>;
  /** The fields that follow from those kept. */
  readonly derived?: (state: T) => Partial<T>;
}

/** Keeps the fields that have a reader. One at its initial value is left out, and a damaged one takes that value. */
export function keepStoreInLinks<T extends object>(
  name: string,
  store: StoreApi<T>,
  readers: { readonly [K in keyof T]?: Read<T[K]> },
  { shown = () => ({}), derived = () => ({}) }: StoreOptions<T> = {},
): void {
  const fields = Object.keys(readers) as (keyof T & string)[];
  const initial = store.getInitialState();
  keepInLinks(name, {
    write() {
      const state = { ...store.getState(), ...shown(store.getState()) };
      const changed = fields.filter(
        (field) => JSON.stringify(state[field]) !== JSON.stringify(initial[field]),
      );
      return Object.fromEntries(changed.map((field) => [field, state[field]]));
    },
    restore(json) {
      const read = fields.map((field) => [field, readers[field]?.(json[field]) ?? initial[field]] as const);
      const state = { ...store.getState(), ...Object.fromEntries(read) };
      store.setState({ ...state, ...derived(state) });
    },
  });
}

/** In the same order whichever features have loaded. */
export function writeLinkState(): LinkState {
  const written = Object.fromEntries([...keepers].map(([name, { write }]) => [name, write()]));
  return Object.fromEntries(
    Object.entries({ ...linked, ...written })
      .filter(([, fields]) => Object.keys(fieldsOf(fields)).length > 0)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}

/** Call it once the document and its panel are open. */
export function restoreLinkState(state: LinkState): void {
  linked = state;
  for (const [name, { restore }] of keepers) restore(fieldsOf(state[name]));
}

export const readFlag: Read<boolean> = (json) => (typeof json === 'boolean' ? json : undefined);
export const readText: Read<string> = (json) => (typeof json === 'string' ? json : undefined);

export const readIndex: Read<number> = (json) =>
  typeof json === 'number' && Number.isSafeInteger(json) && json >= 0 ? json : undefined;

export function readOneOf<const T>(choices: readonly T[]): Read<T> {
  return (json) => choices.find((choice) => choice === json);
}

/** All of its items, or nothing. */
export function readList<T>(read: Read<T>): Read<T[]> {
  return (json) => {
    const items = Array.isArray(json) ? json.map((item) => read(item)) : undefined;
    return items?.every((item) => item !== undefined) ? items : undefined;
  };
}

/** All of these fields and no others, or nothing. */
export function readRecord<T extends object>(readers: { readonly [K in keyof T]: Read<T[K]> }): Read<T> {
  return (json) => {
    const fields = Object.keys(readers) as (keyof T & string)[];
    const entries = fields.map((field) => [field, readers[field](fieldsOf(json)[field])] as const);
    return entries.every(([, value]) => value !== undefined) ? (Object.fromEntries(entries) as T) : undefined;
  };
}
