import { keyOf, type Engine, type JobState, type Outcome, type Report, type Source } from './protocol.ts';

/** Work that nobody waits for may run this long, since a new worker starts with cold code and no caches. */
export const GRACE_MS = 150;

type Listener = (state: JobState) => void;

interface Job {
  readonly key: string;
  readonly name: string;
  readonly args: unknown;
  readonly source: Source;
  readonly listeners: Set<Listener>;
  state: JobState;
}

interface Run {
  readonly job: Job;
  timer?: ReturnType<typeof setTimeout>;
  overdue: boolean;
}

export interface LaneOptions {
  readonly startEngine: () => Engine;
  /**
   * All the lane's jobs rest on one long computation, whichever of them happens to start it. So it goes on
   * when that job is abandoned, and once cancelled or crashed it is not started again for the same source.
   */
  readonly sharedWork?: boolean;
  readonly onCrash?: (message: string) => void;
}

/** Runs queries on one worker, one at a time, so that a job abandoned while it waits costs nothing. */
export class Lane {
  /** Called whenever `status` may have changed. */
  onChange?: () => void;
  readonly #options: LaneOptions;
  /** The jobs of the current source, oldest first. */
  readonly #jobs = new Map<string, Job>();
  #source: Source;
  #engine?: Engine;
  #sourceInEngine?: Source;
  #run?: Run;
  #halted?: Outcome;

  constructor(source: Source, options: LaneOptions) {
    this.#source = source;
    this.#options = options;
  }

  /** `halted`: held, or its shared work was cancelled or crashed. */
  get status(): 'working' | 'halted' | 'idle' {
    return this.#run ? 'working' : this.#halted ? 'halted' : 'idle';
  }

  /** For a source that has no jobs yet: all of them count as cancelled, until `retry` or the next source. */
  hold(): void {
    this.#halted = { status: 'cancelled' };
  }

  /** Every job so far is out of date, and ends as cancelled. */
  setSource(source: Source): void {
    const outdated = [...this.#jobs.values()];
    this.#source = source;
    this.#halted = undefined;
    this.#jobs.clear();
    for (const job of outdated) if (job.state.status === 'working') update(job, { status: 'cancelled' });
    this.#advance();
  }

  /** Equal queries share one job. Returns the function that stops listening. */
  watch(name: string, args: unknown, listener: Listener): () => void {
    const key = keyOf([name, args]);
    const job: Job = this.#jobs.get(key) ?? {
      key,
      name,
      args,
      source: this.#source,
      listeners: new Set(),
      state: this.#halted ?? { status: 'working' },
    };
    this.#jobs.set(key, job);
    job.listeners.add(listener);
    this.#advance();
    listener(job.state);
    return () => {
      job.listeners.delete(listener);
      if (job !== this.#run?.job) this.#forgetIfUnwatched(job);
      // A view that is only rendering again has listened anew by then.
      queueMicrotask(() => this.#advance());
    };
  }

  cancel(): void {
    this.#abort({ status: 'cancelled' });
  }

  /** Runs again whatever was cancelled or lost in a crash. */
  retry(): void {
    this.#halted = undefined;
    for (const job of this.#jobs.values()) {
      const { state } = job;
      if (state.status === 'cancelled' || state.status === 'failed') update(job, { status: 'working' });
    }
    this.#advance();
  }

  #forgetIfUnwatched(job: Job): void {
    if (job.listeners.size === 0 && this.#jobs.get(job.key) === job) this.#jobs.delete(job.key);
  }

  #waiting(): Job[] {
    return [...this.#jobs.values()].filter(({ state }) => state.status === 'working');
  }

  #isWanted({ source, listeners }: Job): boolean {
    return source === this.#source && (listeners.size > 0 || this.#options.sharedWork === true);
  }

  #advance(): void {
    if (this.#run?.overdue && !this.#isWanted(this.#run.job)) this.#discardEngine();
    const next = this.#run ? undefined : this.#waiting().at(0);
    if (next) this.#start(next);
    this.onChange?.();
  }

  #start(job: Job): void {
    const run: Run = { job, overdue: false };
    const source = job.source === this.#sourceInEngine ? undefined : job.source;
    this.#run = run;
    this.#sourceInEngine = job.source;
    this.#engine ??= this.#options.startEngine();
    this.#engine
      .run(
        { name: job.name, args: job.args, source },
        (report) => this.#run === run && this.#hear(run, report),
      )
      .then(
        (outcome) => this.#run === run && this.#finish(job, outcome),
        (error: Error) => this.#run === run && this.#crash(error.message),
      );
  }

  #hear(run: Run, report: Report): void {
    if (report === 'started') {
      run.timer = setTimeout(() => {
        run.overdue = true;
        this.#advance();
      }, GRACE_MS);
    } else if (run.job.source === this.#source) {
      for (const held of this.#heldUpBy(run.job)) update(held, { status: 'working', progress: report });
    }
  }

  #heldUpBy(job: Job): Job[] {
    return this.#options.sharedWork ? this.#waiting() : [job];
  }

  #finish(job: Job, outcome: Outcome): void {
    job.state = outcome;
    this.#endRun();
    // The worker gets its next job before the views take the main thread to show this one.
    this.#advance();
    if (job.source === this.#source) update(job, outcome);
  }

  #crash(message: string): void {
    this.#options.onCrash?.(message);
    this.#abort({ status: 'failed', error: { code: 'crash', message } });
  }

  #abort(outcome: Outcome): void {
    if (!this.#run) return;
    const { job } = this.#run;
    this.#discardEngine();
    if (job.source === this.#source) {
      if (this.#options.sharedWork) this.#halted = outcome;
      for (const held of this.#heldUpBy(job)) update(held, outcome);
    }
    this.#advance();
  }

  #endRun(): void {
    if (!this.#run) return;
    clearTimeout(this.#run.timer);
    this.#forgetIfUnwatched(this.#run.job);
    this.#run = undefined;
  }

  #discardEngine(): void {
    this.#endRun();
    this.#engine?.terminate();
    this.#engine = this.#sourceInEngine = undefined;
  }
}

function update(job: Job, state: JobState): void {
  job.state = state;
  for (const listener of [...job.listeners]) listener(state);
}
