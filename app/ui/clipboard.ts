/** `nothing`: the text never came, and whoever was fetching it has said why. */
export type CopyOutcome = 'copied' | 'refused' | 'nothing';

export type TextToCopy = string | Promise<string | undefined>;

/** Whether the browser took the promise of a text, and then the text. */
async function writePromised(text: Promise<string | undefined>): Promise<boolean> {
  const blob = text.then((ready) =>
    ready === undefined ? Promise.reject(new Error('No text')) : new Blob([ready], { type: 'text/plain' }),
  );
  // In WebKit, Monaco begins a write of its own on each click that reaches the body, which would cancel this one.
  globalThis.event?.stopPropagation();
  const write = async () => navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  const outcomes = await Promise.allSettled([blob, write()]);
  return outcomes.every(({ status }) => status === 'fulfilled');
}

/**
 * Call it within the click, with nothing awaited before: WebKit allows a write only then, so a text that is still on
 * its way is handed over as a promise. Browsers that take no promise allow the write later.
 */
export async function copyText(text: TextToCopy): Promise<CopyOutcome> {
  try {
    if (typeof text !== 'string' && (await writePromised(text))) return 'copied';
    const ready = typeof text === 'string' ? text : await text;
    if (ready === undefined) return 'nothing';
    await navigator.clipboard.writeText(ready);
    return 'copied';
  } catch {
    return 'refused';
  }
}
