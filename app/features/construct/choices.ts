import { create } from 'zustand';
import { PROJECTION_METHODS, type ProjectionMethod } from '../../../engine/transform/projection/project.ts';
import { keyOf } from '../../core/transport/protocol.ts';
import type { Outline } from '../../core/worker/text.queries.ts';
import { useStore } from '../../core/store.ts';
import type { MapText, Operand, Task } from './worker/task.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import {
  keepStoreInLinks,
  readFlag,
  readList,
  readOneOf,
  readRecord,
  readText,
  type Read,
} from '../../core/link-state.ts';
import { fieldsOf, readReading } from '../../core/storage/contents.ts';
import { followTopics } from '../../core/panels.ts';
import { presetsFor } from './presets.ts';
import { takesOperand, TOOL_IDS, type ToolId } from './tools.ts';

export type Source = 'typed' | 'example' | 'saved';

/** An example or a saved document, once it has been read. */
export interface Chosen extends Operand {
  readonly id: string;
  readonly name: string;
}

/** What the panel and its picture share. It lasts until the page is closed. */
interface Choices {
  readonly tool: ToolId | null;
  readonly source: Source;
  /** Null until the user types, and a suggestion stands in. The same for `map`. */
  readonly typed: string | null;
  readonly example: Chosen | null;
  readonly saved: Chosen | null;
  readonly byPosition: boolean;
  readonly map: MapText | null;
  /** The variables that an elimination keeps, for as long as the text has the same `key`. */
  readonly kept: { readonly key: string; readonly names: readonly string[] } | null;
  readonly method: ProjectionMethod;
  readonly minimal: boolean;
}

export const useChoices = create<Choices>(() => ({
  tool: null,
  source: 'typed',
  typed: null,
  example: null,
  saved: null,
  byPosition: false,
  map: null,
  kept: null,
  method: 'auto',
  minimal: true,
}));

/** Consent to pair variables by position holds for one pair of polyhedra only. */
export function choose(change: Partial<Choices>): void {
  useChoices.setState({ byPosition: false, ...change });
}

const keyFor = ({ variables, kept }: Outline) => keyOf([variables, kept]);

export function chooseKept(outline: Outline, names: readonly string[]): void {
  choose({ kept: { key: keyFor(outline), names } });
}

/** The user's choice, or else that of a `project` or `eliminate` line, or else all but the last variable. */
function keptOf(outline: Outline, chosen: Choices['kept']): readonly string[] {
  if (chosen?.key === keyFor(outline)) return chosen.names;
  const { variables, order, kept = order.slice(0, Math.max(1, order.length - 1)) } = outline;
  return kept.map((j) => variables[j]);
}

useStore.subscribe(({ opened }, before) => opened !== before.opened && choose({ map: null, kept: null }));

followTopics('build', (topic) => choose({ tool: TOOL_IDS.find((id) => id === topic) ?? null }));

const readChosen: Read<Chosen> = (json) => {
  const chosen = readRecord({ id: readText, name: readText, text: readText })(json);
  return chosen && { ...chosen, parseOptions: readReading(fieldsOf(json).parseOptions) };
};

/** A second polyhedron goes into a link only while it is on screen. */
function shown({ tool, source, typed, example, saved }: Choices): Partial<Choices> {
  const inUse = takesOperand(tool) && useStore.getState().preferences.panel === 'build' ? source : undefined;
  return {
    typed: inUse === 'typed' ? typed : null,
    example: inUse === 'example' ? example : null,
    saved: inUse === 'saved' ? saved : null,
  };
}

keepStoreInLinks(
  'build',
  useChoices,
  {
    tool: readOneOf(TOOL_IDS),
    source: readOneOf(['typed', 'example', 'saved']),
    typed: readText,
    example: readChosen,
    saved: readChosen,
    byPosition: readFlag,
    map: readRecord({ matrix: readText, offset: readText }),
    kept: readRecord({ key: readText, names: readList(readText) }),
    method: readOneOf(PROJECTION_METHODS),
    minimal: readFlag,
  },
  { shown },
);

/** The open construction with all its arguments; null while one is missing. */
export function useTask() {
  const choices = useChoices();
  const { tool, source, byPosition, method, minimal } = choices;
  const outline = useAnswer('text.outline', undefined).value;
  const keep = outline && keptOf(outline, choices.kept);
  const wantsSuggestion = takesOperand(tool) && source === 'typed' && choices.typed === null;
  const suggestion = useAnswer('build.suggestion', wantsSuggestion ? tool : null);
  const typed = choices.typed ?? suggestion.value ?? '';
  const map = choices.map ?? (outline && presetsFor(outline.variables)[0]);
  const chosen = source === 'typed' ? { text: typed, typed: true, name: 'typed rows' } : choices[source];

  let task: Task | null = null;
  if (takesOperand(tool)) task = chosen?.text.trim() ? { tool, operand: { ...chosen, byPosition } } : null;
  else if (tool === 'affine') task = map ? { tool, map } : null;
  else if (tool === 'eliminate') task = keep ? { tool, keep, method, minimal } : null;
  else if (tool) task = { tool };

  const answer = useAnswer('build.preview', task);
  return {
    task,
    typed,
    suggesting: suggestion.status === 'working',
    map,
    outline,
    keep,
    secondName: chosen?.name ?? '',
    answer,
    /** Perhaps out of date, but never of another construction. */
    preview: answer.value?.tool === tool ? answer.value : undefined,
  };
}

export type Work = ReturnType<typeof useTask>;
