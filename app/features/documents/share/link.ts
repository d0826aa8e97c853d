import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import type { LinkState } from '../../../core/link-state.ts';
import { checksum } from '../../../core/storage/checksum.ts';
import { fieldsOf, readContents, writeContents, type Contents } from '../../../core/storage/contents.ts';
import { LINK_PREFIX } from './address.ts';

/*
 *   #link=VERSION.DATA.CHECK
 *
 * DATA is JSON in UTF-8, deflated, in base64url. CHECK is its checksum, and comes last because a link is
 * mostly damaged by losing its end.
 */
const VERSION = 1;

/** Firefox takes no address over 2^20 characters. */
export const MAX_LINK_LENGTH = 1_000_000;
export const MAX_JSON_LENGTH = 4_000_000;
/** Deflate expands at most 1032-fold, so this much at a time overshoots the limit by a megabyte at most. */
const INFLATE_STEP = 1024;

export interface Shared extends Contents {
  /** The open panel, or null for none. Absent, the reader's own stays. */
  readonly panel?: string | null;
  /** The selection and the features' choices. Absent, the reader's own stay. */
  readonly state?: LinkState;
}

/** Its message is for the user. */
export class LinkError extends Error {}

const TOO_LONG = `the limit of ${MAX_LINK_LENGTH.toLocaleString('en')} characters`;
const TOO_LARGE = `the limit of ${MAX_JSON_LENGTH / 1e6} MB`;
const damaged = (how: string) =>
  new LinkError(`The link is damaged: ${how}. Ask for it again, and copy all of it.`);

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(data: string): Uint8Array {
  return strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/** The fragment, with its `#`. */
export function writeLink(shared: Shared): string {
  const refuse = (reason: string) => new LinkError(`${reason}. Export it, and send the file instead.`);
  const fits = shared.text.length <= MAX_JSON_LENGTH;
  const json =
    fits && strToU8(JSON.stringify({ ...writeContents(shared), panel: shared.panel, state: shared.state }));
  if (!json || json.length > MAX_JSON_LENGTH)
    throw refuse(`The text is too large for a link, past ${TOO_LARGE}`);
  const data = toBase64Url(deflateSync(json));
  const fragment = `${LINK_PREFIX}${VERSION}.${data}.${checksum(data)}`;
  if (fragment.length > MAX_LINK_LENGTH) throw refuse(`A link to this text would pass ${TOO_LONG}`);
  return fragment;
}

function inflateJson(bytes: Uint8Array): unknown {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [json, size] = ['', 0];
  const inflater = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > MAX_JSON_LENGTH) throw new LinkError(`The link is too large: its text passes ${TOO_LARGE}.`);
    json += decoder.decode(chunk, { stream: !final });
  });
  for (let start = 0; start < bytes.length; start += INFLATE_STEP) {
    inflater.push(bytes.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= bytes.length);
  }
  return JSON.parse(json);
}

/** Throws a `LinkError`, and nothing else. */
export function readLink(fragment: string): Shared {
  if (fragment.length > MAX_LINK_LENGTH) throw new LinkError(`The link is too long: it passes ${TOO_LONG}.`);
  // Mail programs break long lines, and some escape characters that need it not.
  const [version, data = '', check = ''] = fragment
    .slice(LINK_PREFIX.length)
    .replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\s/g, '')
    .split('.');
  if (/^\d+$/.test(version) && Number(version) > VERSION) {
    throw new LinkError('The link was made by a newer version of Facetry. Update the page to open it.');
  }
  if (check.length < 8) throw damaged('its end is missing');
  // Whatever follows the checksum is the punctuation of the sentence that held the link.
  if (version !== String(VERSION) || !check.startsWith(checksum(data)))
    throw damaged('part of it has changed');
  let json: unknown;
  try {
    json = inflateJson(fromBase64Url(data));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged('it cannot be unpacked');
  }
  const contents = readContents(json);
  if (!contents) throw damaged('it holds no text');
  const { panel, state } = fieldsOf(json);
  return {
    ...contents,
    ...((typeof panel === 'string' || panel === null) && { panel }),
    ...(typeof state === 'object' && state && { state: fieldsOf(state) }),
  };
}
