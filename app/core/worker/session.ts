import type { Conversion, ConvertOptions } from '../../../engine/convert/conversion.ts';
import { convert } from '../../../engine/convert/convert.ts';
import type { ParsedDocument, ParseResult } from '../../../engine/formats/document.ts';
import { parse } from '../../../engine/formats/parse.ts';
import type { Representation } from '../../../engine/model/representation.ts';
import type { Progress } from '../../../engine/work.ts';
import type { EngineSettings } from '../store.ts';
import { keyOf, type Source } from '../transport/protocol.ts';

/** Ends any query that needs the polyhedron while the text has an error. */
export class UnreadableText extends Error {}

const parseText = ({ text, settings }: Session) =>
  parse(text, { ...settings.parseOptions, arithmetic: settings.arithmetic });
const convertInput = ({ input, options }: Session) => convert(input, options);

/** One revision of the text and settings, with whatever has been worked out about it. */
export class Session {
  readonly text: string;
  readonly settings: EngineSettings;
  /** For any engine function: the arithmetic, the insertion order and the progress callback. */
  readonly options: ConvertOptions;
  /** Buffers of the running query's result to move to the page instead of copying. Never a cached one. */
  readonly transfers: Transferable[] = [];
  readonly #cache = new Map<unknown, { key: string; recall: () => unknown }>();

  constructor({ text, settings }: Source, onProgress?: (progress: Progress) => void) {
    this.text = text;
    this.settings = settings;
    this.options = { arithmetic: settings.arithmetic, order: settings.order, onProgress };
  }

  /** Calls `compute` once for the latest `args`, and remembers what it returned or threw. */
  cached<T, Args extends unknown[]>(compute: (session: Session, ...args: Args) => T, ...args: Args): T {
    const key = keyOf(args);
    let entry = this.#cache.get(compute);
    if (entry?.key !== key) {
      entry = { key, recall: remember(() => compute(this, ...args)) };
      this.#cache.set(compute, entry);
    }
    return entry.recall() as T;
  }

  get parsed(): ParseResult {
    return this.cached(parseText);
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
    return this.cached(convertInput);
  }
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
