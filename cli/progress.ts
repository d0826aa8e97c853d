import type { Progress } from '../engine/index.ts';
import type { Io } from './io.ts';

const ERASE_LINE = '\r\x1b[K';
const FIRST_REPORT_MS = 500;
const REPORT_EVERY_MS = 100;

/** Keeps one line of progress on a terminal, once the work has proved slow. Undefined elsewhere. */
export function progressReporter(io: Io): ((progress: Progress) => void) | undefined {
  if (!io.isTerminal()) return undefined;
  let due = Date.now() + FIRST_REPORT_MS;
  return ({ task, done, total, rays }) => {
    if (Date.now() < due) return;
    due = Date.now() + REPORT_EVERY_MS;
    io.err(`${ERASE_LINE}${task}: ${done} of ${total}${rays === undefined ? '' : `, ${rays} rays`}`);
  };
}

/** The same streams, but whatever is written after a line of progress first erases it. */
export function erasingProgress(io: Io): Io {
  let showing = false;
  const erase = () => {
    if (showing) io.err(ERASE_LINE);
    showing = false;
  };
  return {
    ...io,
    out(text) {
      erase();
      io.out(text);
    },
    err(text) {
      if (text.startsWith(ERASE_LINE)) showing = true;
      else erase();
      io.err(text);
    },
  };
}
