import { expose } from 'comlink';
import { FacetryError } from '../../engine/errors.ts';
import type { Progress } from '../../engine/work.ts';
import type { Batch, Outcome, Query, Report, Source } from '../core/transport/protocol.ts';
import { loadSession } from '../core/worker/load-session.ts';
import { KnownEmpty, UnreadableText, type Session } from '../core/worker/session.ts';

type Feature = Record<string, (session: Session, args: unknown) => unknown>;

const FILES = import.meta.glob<Feature>('../**/*.queries.ts');
const FEATURES = Object.fromEntries(
  Object.entries(FILES).map(([path, load]) => [path.replace(/^.*\/|\.queries\.ts$/g, ''), load]),
);
const REPORT_EVERY_MS = 100;
/** After this long, the rest of a batch may no longer be wanted. */
const BATCH_MS = 60;

let session: Session;
let lastReport = 0;

function report(report: Report, transfer: Transferable[] = []): void {
  lastReport = performance.now();
  postMessage({ report }, { transfer });
}

function onProgress(progress: Progress): void {
  if (performance.now() - lastReport > REPORT_EVERY_MS) report(progress);
}

function failure(error: unknown): Outcome {
  if (error instanceof UnreadableText) return { status: 'unreadable' };
  const code =
    error instanceof FacetryError ? error.code : error instanceof KnownEmpty ? 'empty' : 'internal';
  if (code === 'internal') console.error(error);
  return {
    status: 'failed',
    error: { code, message: error instanceof Error ? error.message : String(error) },
  };
}

async function answer({ name, args }: Query, source?: Source): Promise<void> {
  const [file, query] = name.split('.');
  // A module that failed to load stays failed in this worker, so the rejection is left to count as a crash.
  const feature = await FEATURES[file]();
  report('started');
  // Reading may take long, and only a query that has started can be abandoned.
  if (source) session = await loadSession(source, onProgress, session);
  try {
    const value = await feature[query](session, args);
    report({ status: 'ready', value }, session.transfers.splice(0));
  } catch (error) {
    report(failure(error));
  }
}

async function run({ queries, source }: Batch): Promise<void> {
  const begun = performance.now();
  for (const [place, query] of queries.entries()) {
    await answer(query, place === 0 ? source : undefined);
    if (performance.now() - begun > BATCH_MS) return;
  }
}

expose(run);
