import { Copy, Download } from 'lucide-react';
import { Button } from '../ui/Button.tsx';
import { announce } from '../ui/messages.ts';
import { useStore } from '../core/store.ts';
import { copyText, type TextToCopy } from '../ui/clipboard.ts';

const KEEP_URL_MS = 60_000;

/** Saves a file named after the document. */
export function download(content: BlobPart, extension: string): void {
  const stem = useStore
    .getState()
    .name.replace(/\.\w{1,4}$/, '')
    .replace(/[^\p{L}\p{N}._-]+/gu, '-');
  const link = document.createElement('a');
  link.download = `${stem.toLowerCase() || 'polyhedron'}.${extension}`;
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** `copyText`, and a word on how it went. */
export async function copy(text: TextToCopy, done = 'Copied.'): Promise<void> {
  const outcome = await copyText(text);
  if (outcome === 'copied') announce(done, 'success');
  if (outcome === 'refused')
    announce('The browser did not allow copying. Download the text instead.', 'warning');
}

interface TextActionsProps {
  readonly extension: string;
  readonly disabled: boolean;
  /** Fetches the whole text, which is never kept on the page. */
  readonly fetchText: (use: 'copy' | 'download') => Promise<string | undefined>;
}

export function TextActions({ extension, disabled, fetchText }: TextActionsProps) {
  const save = () =>
    void fetchText('download').then((text) => text !== undefined && download(text, extension));
  return (
    <>
      <Button icon={Copy} label="Copy" disabled={disabled} onClick={() => void copy(fetchText('copy'))} />
      <Button icon={Download} label={`Download as .${extension}`} disabled={disabled} onClick={save} />
    </>
  );
}
