import type { Conflict, findInfeasibleSubset } from '../../../engine/analyze/infeasible-subset.ts';
import type { Conversion, ConvertOptions } from '../../../engine/convert/conversion.ts';
import { convert } from '../../../engine/convert/convert.ts';
import type { ParsedDocument, ParseOptions, ParseResult } from '../../../engine/formats/document.ts';
import type { ParsedText } from '../../../engine/formats/edits/checked.ts';
import type { parse } from '../../../engine/formats/parse.ts';
import type { Representation } from '../../../engine/model/representation.ts';
import type { Progress } from '../../../engine/work.ts';
import type { EngineSettings } from '../store.ts';
import { keyOf, type Source } from '../transport/protocol.ts';

/** Ends any query that needs the polyhedron while the text has an error. */
export class UnreadableText extends Error {}

/** Ends a query that needs the incidence of a set that was not converted, because it is known to be empty. */
export class KnownEmpty extends Error {
  constructor() {
    super('The set is empty, so it has no vertices or faces to work on.');
  }
}

/** A conversion that cannot reach this many vertices is about as quick as the linear program that might spare it. */
const MAX_QUICK_VERTICES = 1e6;

/** By the upper bound theorem, m rows in d variables have on the order of m^floor(d/2) vertices at most. */
const mayBeLong = ({ kind, rows, ambientDimension }: Representation) =>
  kind === 'H' && rows.length ** (ambientDimension >> 1) > MAX_QUICK_VERTICES;

/** The large parts of the engine, which are passed in so that a worker need load only what its text calls for. */
export interface Tools {
  readonly parse: typeof parse;
  readonly findInfeasibleSubset: typeof findInfeasibleSubset;
}

export const parseOptionsOf = ({ parseOptions, arithmetic }: EngineSettings): ParseOptions => ({
  ...parseOptions,
  arithmetic,
});

const parseText = ({ text, parseOptions, tools }: Session) => tools.parse(text, parseOptions);
const emptinessOf = ({ input, options, tools }: Session) => tools.findInfeasibleSubset(input, options);
const convertInput = ({ input, options, insists }: Session) =>
  convert(input, { ...options, stopIfHopeless: !insists });

function emptyResult({ input, settings: { arithmetic } }: Session): Conversion {
  const { ambientDimension } = input;
  const counts = { points: 0, rays: 0, lines: 0, facets: 0, equations: 0 };
  return {
    input,
    arithmetic,
    output: { kind: 'V', ambientDimension, rows: [], linearity: [] },
    outputSize: { rows: 0, linearity: 0 },
    outputRow() {
      throw new KnownEmpty();
    },
    shape: { ambientDimension, dimension: -1, bounded: true, ...counts },
  };
}

const problemKey = (settings: EngineSettings) => keyOf({ ...settings, numbers: undefined });

interface Entry {
  readonly key: string;
  readonly recall: () => unknown;
  readonly threw: boolean;
}

type Cache = Map<unknown, Entry>;

/** One revision of the text and settings, with whatever has been worked out about it. */
export class Session implements ParsedText {
  readonly text: string;
  readonly settings: EngineSettings;
  readonly insists: boolean;
  readonly tools: Tools;
  /** For any engine function: the arithmetic, the insertion order and the progress callback. */
  readonly options: ConvertOptions;
  /** Buffers of the running query's result to move to the page instead of copying. Never a cached one. */
  readonly transfers: Transferable[] = [];
  readonly #cache: Cache = new Map();
  readonly #solutions: Cache;

  /** @param previous hands on what it has solved, if only the style of numbers has changed, or the user now insists */
  constructor(
    { text, settings, insists = false }: Source,
    tools: Tools,
    onProgress?: (progress: Progress) => void,
    previous?: Session,
  ) {
    this.text = text;
    this.settings = settings;
    this.insists = insists;
    this.tools = tools;
    this.options = { arithmetic: settings.arithmetic, order: settings.order, onProgress };
    const isSame = previous?.text === text && problemKey(previous.settings) === problemKey(settings);
    this.#solutions = isSame ? previous.#solutions : new Map<unknown, Entry>();
    // Whatever failed may have failed for want of the conversion.
    if (insists && !previous?.insists)
      this.#solutions = new Map([...this.#solutions].filter(([, { threw }]) => !threw));
  }

  /** Calls `compute` once for the latest `args`, and remembers what it returned or threw. */
  cached<T, Args extends unknown[]>(compute: (session: Session, ...args: Args) => T, ...args: Args): T {
    return recall(this.#cache, compute, keyOf(args), () => compute(this, ...args));
  }

  /** `cached` for long mathematics with no wording in it, which outlasts a switch between fractions and decimals. */
  solved<T, Args extends unknown[]>(compute: (session: Session, ...args: Args) => T, ...args: Args): T {
    return recall(this.#solutions, compute, keyOf(args), () => compute(this, ...args));
  }

  get parseOptions(): ParseOptions {
    return parseOptionsOf(this.settings);
  }

  get parsed(): ParseResult {
    return this.solved(parseText);
  }

  get document(): ParsedDocument {
    const { parsed } = this;
    if (!parsed.ok) throw new UnreadableText();
    return parsed.document;
  }

  get input(): Representation {
    return this.document.representation;
  }

  /** The one conflict that every part of the page shows, if the set is empty. */
  get conflict(): Conflict | undefined {
    const found = this.solved(emptinessOf);
    return found.empty ? found.conflict : undefined;
  }

  /** Where converting may take long, a linear program is asked first, and an empty set is never converted. */
  get isKnownEmpty(): boolean {
    return mayBeLong(this.input) && this.conflict !== undefined;
  }

  /** Throws `KnownEmpty`, or a `hopeless` error unless the user insists. */
  get conversion(): Conversion {
    if (this.isKnownEmpty) throw new KnownEmpty();
    return this.solved(convertInput);
  }

  /** For the shape and the output alone, which a set that is known to be empty has too. It may have no incidence. */
  get result(): Conversion {
    return this.isKnownEmpty ? emptyResult(this) : this.conversion;
  }
}

function recall<T>(cache: Cache, owner: unknown, key: string, compute: () => T): T {
  let entry = cache.get(owner);
  if (entry?.key !== key) {
    entry = { key, ...remember(compute) };
    cache.set(owner, entry);
  }
  return entry.recall() as T;
}

function remember(compute: () => unknown): Omit<Entry, 'key'> {
  try {
    const value = compute();
    return { recall: () => value, threw: false };
  } catch (error) {
    const rethrow = () => {
      throw error;
    };
    return { recall: rethrow, threw: true };
  }
}
