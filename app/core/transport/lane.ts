import { keyOf, type Engine, type JobState, type Outcome, type Report, type Source } from './protocol.ts';

/** Work that nobody waits for may run this long, since a new worker starts with cold code and no caches. */
export const GRACE_MS = 150;

/** A lane gives way to another for at most this long after the text has changed. */
export const MAX_YIELD_MS = 1500;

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
  /** Those that the worker has yet to answer. It is at work on the first. */
  readonly jobs: Job[];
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
  /** Begins no job for a new source while this lane is working. */
  readonly givesWayTo?: Lane;
  /** Such queries go last in their batch. */
  readonly isCostly?: (name: string) => boolean;
  readonly onCrash?: (message: string) => void;
}

/**
 * Runs queries on one worker. All that are asked in one turn go together, so that the worker need not wait for a
 * busy page between them. Later ones stay here until it is free, and cost nothing if they are abandoned by then.
 */
export class Lane {
  /** Called whenever `status` may have changed. */
  onChange?: () => void;
  readonly #options: LaneOptions;
  /** The jobs of the current source, oldest first. */
  readonly #jobs = new Map<string, Job>();
  readonly #followers: Lane[] = [];
  #source: Source;
  #engine?: Engine;
  #sourceInEngine?: Source;
  #run?: Run;
  #halted?: Outcome;
  #dispatching = false;
  #yieldTimer?: ReturnType<typeof setTimeout>;

  constructor(source: Source, options: LaneOptions) {
    this.#source = source;
    this.#options = options;
    if (options.givesWayTo) options.givesWayTo.#followers.push(this);
  }

  /** `halted`: paused, or its shared work was cancelled or crashed. */
  get status(): 'working' | 'halted' | 'idle' {
    return this.#run || this.#waiting().length > 0 ? 'working' : this.#halted ? 'halted' : 'idle';
  }

  /** For a source that has no jobs yet: all of them count as cancelled, until `retry` or the next source. */
  pause(): void {
    this.#halted = { status: 'cancelled' };
  }

  /** Every job so far is out of date, and ends as cancelled. */
  setSource(source: Source): void {
    const outdated = [...this.#jobs.values()];
    this.#source = source;
    this.#halted = undefined;
    this.#jobs.clear();
    if (this.#options.givesWayTo) this.#startYielding();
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
      if (!this.#run?.jobs.includes(job)) this.#forgetIfUnwatched(job);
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

  #startYielding(): void {
    clearTimeout(this.#yieldTimer);
    this.#yieldTimer = setTimeout(() => {
      this.#yieldTimer = undefined;
      this.#advance();
    }, MAX_YIELD_MS);
  }

  #advance(): void {
    if (this.#run?.overdue && !this.#isWanted(this.#run.jobs[0])) this.#discardEngine();
    if (!this.#run && !this.#dispatching) {
      this.#dispatching = true;
      queueMicrotask(() => this.#dispatch());
      for (const follower of this.#followers) follower.#advance();
    }
    this.onChange?.();
  }

  #dispatch(): void {
    this.#dispatching = false;
    const { isCostly = () => false } = this.#options;
    const jobs = this.#waiting().sort((a, b) => Number(isCostly(a.name)) - Number(isCostly(b.name)));
    if (jobs.length === 0 || (this.#yieldTimer && this.#options.givesWayTo?.status === 'working')) return;
    const run: Run = { jobs, overdue: false };
    const source = this.#source === this.#sourceInEngine ? undefined : this.#source;
    this.#run = run;
    this.#sourceInEngine = this.#source;
    this.#engine ??= this.#options.startEngine();
    this.#engine
      .run(
        { queries: jobs.map(({ name, args }) => ({ name, args })), source },
        (report) => this.#run === run && this.#hear(run, report),
      )
      .then(
        () => this.#run === run && this.#finish(),
        (error: Error) => this.#run === run && this.#crash(error.message),
      );
  }

  #hear(run: Run, report: Report): void {
    const [job] = run.jobs;
    if (report === 'started') {
      run.timer = setTimeout(() => {
        run.overdue = true;
        this.#advance();
      }, GRACE_MS);
    } else if ('status' in report) {
      clearTimeout(run.timer);
      run.overdue = false;
      run.jobs.shift();
      this.#forgetIfUnwatched(job);
      if (job.source === this.#source) update(job, report);
    } else if (job.source === this.#source) {
      for (const held of this.#heldUpBy(job)) update(held, { status: 'working', progress: report });
    }
  }

  #heldUpBy(job: Job): Job[] {
    return this.#options.sharedWork ? this.#waiting() : [job];
  }

  #finish(): void {
    this.#endRun();
    this.#advance();
  }

  #crash(message: string): void {
    this.#options.onCrash?.(message);
    this.#abort({ status: 'failed', error: { code: 'crash', message } });
  }

  #abort(outcome: Outcome): void {
    const job = this.#run?.jobs.at(0) ?? this.#waiting().at(0);
    if (!job && outcome.status === 'cancelled') return;
    this.#discardEngine();
    if (job?.source === this.#source) {
      if (this.#options.sharedWork) this.#halted = outcome;
      for (const held of this.#heldUpBy(job)) update(held, outcome);
    }
    this.#advance();
  }

  #endRun(): void {
    if (!this.#run) return;
    clearTimeout(this.#run.timer);
    for (const job of this.#run.jobs) this.#forgetIfUnwatched(job);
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
