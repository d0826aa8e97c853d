/** The process as a command sees it, so that tests can run commands without starting one. */
export interface Io {
  /** Standard output. The text is written as it is, with no line end added. */
  readonly out: (text: string | Uint8Array) => void;
  readonly err: (text: string) => void;
  /** Whether a person is watching standard error. */
  readonly isTerminal: () => boolean;
  readonly stdin: () => AsyncIterable<Uint8Array>;
}

export const EXIT = { answer: 0, badInput: 1, badUsage: 2 } as const;

/** Ends the command with a status. The message, if there is one, is printed as an error. */
export class Exit extends Error {
  readonly status: number;

  constructor(status: number, message = '') {
    super(message);
    this.status = status;
  }
}

/** For flags that make no sense together. */
export function usageError(message: string): Exit {
  return new Exit(EXIT.badUsage, message);
}

const SYSTEM_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  EADDRINUSE: 'it is in use',
  ENOSPC: 'the disk is full',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return SYSTEM_ERRORS[code] ?? message;
}
