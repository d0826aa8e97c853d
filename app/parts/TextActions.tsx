import { Copy, Download } from 'lucide-react';
import { Button } from '../ui/Button.tsx';
import { announce } from '../ui/messages.ts';
import { useStore } from '../core/store.ts';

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

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce('Copied.', 'success');
  } catch {
    announce('The browser did not allow copying. Download the text instead.', 'warning');
  }
}

interface TextActionsProps {
  readonly extension: string;
  readonly disabled: boolean;
  /** Fetches the whole text, which is never kept on the page. */
  readonly fetchText: (use: 'copy' | 'download') => Promise<string | undefined>;
}

export function TextActions({ extension, disabled, fetchText }: TextActionsProps) {
  const withText = (use: 'copy' | 'download', take: (text: string) => unknown) => () =>
    void fetchText(use).then((text) => text !== undefined && take(text));
  return (
    <>
      <Button icon={Copy} label="Copy" disabled={disabled} onClick={withText('copy', copy)} />
      <Button
        icon={Download}
        label={`Download as .${extension}`}
        disabled={disabled}
        onClick={withText('download', (text) => download(text, extension))}
      />
    </>
  );
}
