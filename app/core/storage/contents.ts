import { INSERTION_ORDERS } from '../../../engine/convert/conversion.ts';
import { INPUT_FORMATS, ROW_MEANINGS, type ParseOptions } from '../../../engine/formats/document.ts';
import { NUMBER_STYLES, type EngineSettings } from '../store.ts';
import { DEFAULT_VIEW, readView, type ViewSettings } from '../view.ts';

/** A document, wherever it is kept. */
export interface Contents {
  readonly name: string;
  readonly text: string;
  readonly settings: EngineSettings;
  readonly view: ViewSettings;
}

/** The settings and the view as stored documents and links hold them. A default is left out. */
export interface Setup {
  /** Present for floating point. */
  readonly tolerance?: number;
  readonly order?: string;
  readonly reading?: ParseOptions;
  readonly numbers?: string;
  readonly view?: Partial<ViewSettings>;
}

export const UNTITLED = 'Untitled';
export const MAX_NAME_LENGTH = 200;

/** Whatever is listed here must be read by every later version. */
const VIEW_FIELDS = [
  'lens',
  'frame',
  'camera',
  'axes',
  'equalScales',
  'labels',
  'vertexNumbers',
  'perspective',
  'objective',
  'constraintLines',
  'redundancy',
  'interior',
  'ball',
  'graph',
  'weak',
] as const satisfies (keyof ViewSettings)[];

export function fieldsOf(json: unknown): Partial<Record<string, unknown>> {
  return typeof json === 'object' && json ? json : {};
}

export function oneOf<T extends string>(choices: readonly T[], json: unknown): T | undefined {
  return choices.find((choice) => choice === json);
}

function present<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
}

const unlessEmpty = <T extends object>(fields: T) => (Object.keys(fields).length > 0 ? fields : undefined);

/** One line, without the controls that would reorder the text around it. */
export function readName(json: unknown): string {
  const name = typeof json === 'string' ? json.slice(0, MAX_NAME_LENGTH) : '';
  return name.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim() || UNTITLED;
}

export function readReading(json: unknown): ParseOptions {
  const { format, fileName, rowsAre, decimal, firstColumn } = fieldsOf(json);
  return present({
    format: oneOf(INPUT_FORMATS, format),
    fileName: typeof fileName === 'string' ? fileName.slice(-MAX_NAME_LENGTH) : undefined,
    rowsAre: oneOf(ROW_MEANINGS, rowsAre),
    decimal: oneOf(['point', 'comma'], decimal),
    firstColumn: oneOf(['labels', 'numbers'], firstColumn),
  });
}

export function writeSetup({
  settings: { arithmetic, order, parseOptions, numbers },
  view,
}: Contents): Setup {
  const changed = VIEW_FIELDS.filter(
    (field) => JSON.stringify(view[field]) !== JSON.stringify(DEFAULT_VIEW[field]),
  );
  return present({
    tolerance: arithmetic.kind === 'float' ? arithmetic.tolerance : undefined,
    order: order === 'auto' ? undefined : order,
    reading: unlessEmpty(readReading(parseOptions)),
    numbers,
    view: unlessEmpty(Object.fromEntries(changed.map((field) => [field, view[field]]))),
  });
}

export function writeContents(contents: Contents): Setup & Pick<Contents, 'name' | 'text'> {
  return { name: contents.name, text: contents.text, ...writeSetup(contents) };
}

/** Undefined if there is no text. Anything else that is missing or damaged takes its default. */
export function readContents(json: unknown): Contents | undefined {
  const { name, text, tolerance, order, reading, numbers, view } = fieldsOf(json);
  if (typeof text !== 'string') return undefined;
  const isFloat = typeof tolerance === 'number' && tolerance > 0 && tolerance < 1;
  return {
    name: readName(name),
    text,
    settings: {
      arithmetic: isFloat ? { kind: 'float', tolerance } : { kind: 'exact' },
      order: oneOf(INSERTION_ORDERS, order) ?? 'auto',
      parseOptions: readReading(reading),
      ...present({ numbers: oneOf(NUMBER_STYLES, numbers) }),
    },
    view: readView(view),
  };
}

export function contentsOf({ name, text, settings, view }: Contents): Contents {
  return { name, text, settings, view };
}

export function copyName(name: string): string {
  const [, stem, copy, number = '1'] = /^(.*?)( \(copy(?: (\d{1,6}))?\))?$/s.exec(name) ?? [name, name];
  return `${stem.slice(0, MAX_NAME_LENGTH - 15)} (copy${copy ? ` ${Number(number) + 1}` : ''})`;
}
