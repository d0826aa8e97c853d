import type { Conversion, ConvertOptions } from '../../../engine/convert/conversion.ts';
import { convert } from '../../../engine/convert/convert.ts';
import type { ParsedDocument, ParseOptions, ParseResult } from '../../../engine/formats/document.ts';
import type { ParsedText } from '../../../engine/formats/edits/checked.ts';
import { parse } from '../../../engine/formats/parse.ts';
import type { Representation } from '../../../engine/model/representation.ts';
import type { Progress } from '../../../engine/work.ts';
import type { EngineSettings } from '../store.ts';
import { keyOf, type Source } from '../transport/protocol.ts';

/** Ends any query that needs the polyhedron while the text has an error. */
export class UnreadableText extends Error {}

const parseText = ({ text, parseOptions }: Session) => parse(text, parseOptions);
const convertInput = ({ input, options }: Session) => convert(input, options);

const problemKey = (settings: EngineSettings) => keyOf({ ...settings, numbers: undefined });

interface Entry {
  readonly key: string;
  readonly recall: () => unknown;
}

type Cache = Map<unknown, Entry>;

/** One revision of the text and settings, with whatever has been worked out about it. */
export class Session implements ParsedText {
  readonly text: string;
  readonly settings: EngineSettings;
  /** For any engine function: the arithmetic, the insertion order and the progress callback. */
  readonly options: ConvertOptions;
  /** Buffers of the running query's result to move to the page instead of copying. Never a cached one. */
  readonly transfers: Transferable[] = [];
  readonly #cache: Cache = new Map();
  readonly #solutions: Cache;

  /** @param previous hands on what it has solved, if only the style of numbers has changed */
  constructor({ text, settings }: Source, onProgress?: (progress: Progress) => void, previous?: Session) {
    this.text = text;
    this.settings = settings;
    this.options = { arithmetic: settings.arithmetic, order: settings.order, onProgress };
    const isSame = previous?.text === text && problemKey(previous.settings) === problemKey(settings);
    this.#solutions = isSame ? previous.#solutions : new Map<unknown, Entry>();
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
    return { ...this.settings.parseOptions, arithmetic: this.settings.arithmetic };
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

  get conversion(): Conversion {
    return this.solved(convertInput);
  }
}

function recall<T>(cache: Cache, owner: unknown, key: string, compute: () => T): T {
  let entry = cache.get(owner);
  if (entry?.key !== key) {
    entry = { key, recall: remember(compute) };
    cache.set(owner, entry);
  }
  return entry.recall() as T;
}

function remember(compute: () => unknown): () => unknown {
  try {
    const value = compute();
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}
