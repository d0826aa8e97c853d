import { renamingMark, type Renaming } from '../export-marks.ts';

/** Cbc's limit, less room for a suffix. */
const MAX_NAME_LENGTH = 90;
const LP_NAME = /^[a-z_]\w*(?:[.#]\w+|\(\w+(?:,\w+)*\)\w*)*$/i;
/** Solvers take a leading e for an exponent, and these words for sections, numbers or functions. */
const LP_RESERVED =
  /^(?:e(?:\d.*|e.*)?|(?:max|min)(?:imi[sz]e|imum)?|subject.*|such.*|st|s\.t|bounds?|free|inf.*|nan.*|gen(?:erals?|s|cons)?|int(?:egers?|s)?|bin(?:ary|aries|s)?|semi.*|sos[12]?|s[12]|pwl.*|scenario|cones|lazy.*|user(?:cuts)?|partial.*|general.*|begin|end|(?:abs|sqrt|exp|log|max|min)\(.*)$/i;

export function isLpName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && LP_NAME.test(name) && !LP_RESERVED.test(name);
}

export function isMpsName(name: string): boolean {
  return (
    name.length <= MAX_NAME_LENGTH &&
    /^\w[!-~]*$/.test(name) &&
    !/^(?:marker|name|obj(?:name|sens?e?)|begin)$/i.test(name)
  );
}

/** Distinct names that solvers accept, for the variables or for the rows. A good name is kept. */
export class SolverNames {
  /** A comment for each name that had to change. */
  readonly marks: string[] = [];
  private readonly kind: Renaming['kind'];
  private readonly isUsable: (name: string) => boolean;
  /** Good names that are still to come. */
  private readonly reserved: Set<string | undefined>;
  /** Each name in use, with the last suffix that was tried on it. */
  private readonly taken = new Map<string, number>();

  constructor(
    kind: Renaming['kind'],
    isUsable: (name: string) => boolean,
    given: Iterable<string | undefined>,
  ) {
    this.kind = kind;
    this.isUsable = isUsable;
    this.reserved = new Set(given);
  }

  take(original: string | undefined, fallback: string): string {
    const stem =
      [original, original?.replace(/[[{]/g, '(').replace(/[\]}]/g, ')').replaceAll(' ', '_')].find(
        (name) => name !== undefined && this.isUsable(name),
      ) ?? fallback;
    let written = stem;
    let suffix = this.taken.get(stem) ?? 1;
    while (this.taken.has(written) || (written !== original && this.reserved.has(written)))
      written = `${stem}_${++suffix}`;
    if (this.taken.has(stem)) this.taken.set(stem, suffix);
    this.taken.set(written, 1);
    if (original && written !== original)
      this.marks.push(renamingMark({ kind: this.kind, written, original }));
    return written;
  }
}
