import { decode } from '../../engine/formats/decode.ts';
import { announce } from './messages.ts';
import { openText } from './text.ts';

/** Opens the file of `facetry serve FILE`. */
export async function openServedFile(): Promise<void> {
  try {
    const response = await fetch('./served-file');
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const fileName = decodeURIComponent(response.headers.get('X-Facetry-Name') ?? 'Untitled');
    const { text, note } = decode(new Uint8Array(await response.arrayBuffer()));
    openText(text, fileName, { settings: { parseOptions: { fileName } } });
    if (note) announce(note, 'warning');
  } catch (error) {
    announce(
      `The file could not be opened: ${error instanceof Error ? error.message : String(error)}.`,
      'danger',
    );
  }
}
