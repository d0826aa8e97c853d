import { wrap } from 'comlink';
import { type Batch, type Engine, type Report } from './protocol.ts';

const SPARE_DELAY_MS = 1000;

interface Spawned extends Engine {
  readonly isAlive: () => boolean;
}

let createWorker: () => Worker;

/** Only the shell knows the worker's entry, which loads every feature's queries. */
export function registerWorker(create: () => Worker): void {
  createWorker = create;
}

function spawn(): Spawned {
  const worker = createWorker();
  const run = wrap<(batch: Batch) => Promise<void>>(worker);
  let death: Error | undefined;
  let current: { onReport: (report: Report) => void; reject: (error: Error) => void } | undefined;
  worker.addEventListener('message', ({ data }: MessageEvent<{ report?: Report }>) => {
    if (data.report) current?.onReport(data.report);
  });
  const die = (event: Event) => {
    event.preventDefault();
    death = new Error(event instanceof ErrorEvent ? event.message : 'The engine could not be loaded.');
    current?.reject(death);
  };
  worker.addEventListener('error', die);
  worker.addEventListener('messageerror', die);
  return {
    run: (batch, onReport) =>
      new Promise((resolve, reject) => {
        current = { onReport, reject };
        if (death) reject(death);
        else run(batch).then(resolve, reject);
      }),
    terminate: () => worker.terminate(),
    isAlive: () => death === undefined,
  };
}

let spare: Spawned | undefined;
let spareTimer: ReturnType<typeof setTimeout> | undefined;

/** Hands out the warm spare, and starts the next one when the page has had time to answer. */
export function startEngine(): Engine {
  if (spare?.isAlive() === false) spare.terminate();
  const engine = spare?.isAlive() ? spare : spawn();
  spare = undefined;
  clearTimeout(spareTimer);
  spareTimer = setTimeout(() => (spare = spawn()), SPARE_DELAY_MS);
  return engine;
}
