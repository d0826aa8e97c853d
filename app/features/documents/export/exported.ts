const HEAD_LENGTH = 20_000;

/** A file to be. A blob crosses from the worker without being copied, however large. */
export interface Exported {
  readonly blob: Blob;
  readonly extension: string;
  /** The start of the text, or all of it if `whole`. */
  readonly head: string;
  readonly whole: boolean;
  /** What the format could not hold. */
  readonly warnings: readonly string[];
}

export function exported(text: string, extension: string, warnings: readonly string[] = []): Exported {
  const whole = text.length <= HEAD_LENGTH;
  const lineEnd = text.lastIndexOf('\n', HEAD_LENGTH) + 1;
  const head = whole ? text : text.slice(0, lineEnd > HEAD_LENGTH / 2 ? lineEnd : HEAD_LENGTH);
  return { blob: new Blob([text]), extension, head, whole, warnings };
}
