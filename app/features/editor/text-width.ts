import { create } from 'zustand';
import { difference } from '../../../engine/formats/edits/difference.ts';
import { useStore } from '../../core/store.ts';

/** In rem: the margin, the scroll bar and a little air; and one character. */
const FRAME = 7;
const CHARACTER = 0.525;
/** A longer line wraps in any pane. */
const MAX_COLUMNS = 90;
const SAMPLED_CHARACTERS = 20_000;
/** A change of more characters than this was neither typed nor dragged. */
const MAX_TYPED = 40;
const COMMENT = /^\s*(?:[#*%]|\/\/|\\ ).*|\s#.*/;

/** The widest row that could fit. Comments may wrap, and so may a long objective among short rows. */
export function columnsOf(text: string): number {
  const lengths = text
    .slice(0, SAMPLED_CHARACTERS)
    .split('\n')
    .map((line) => line.replace(COMMENT, '').trimEnd().replaceAll('\t', '    ').length)
    .filter((length) => length > 0);
  const fitting = lengths.filter((length) => length <= MAX_COLUMNS);
  return 3 * fitting.length < 2 * lengths.length ? MAX_COLUMNS : Math.max(0, ...fitting);
}

/** The pane stands still while a line is typed. It may grow when a line is added, and follows a paste either way. */
export function columnsAfter(columns: number, before: string, after: string): number {
  const { start, end, text } = difference(
    before.slice(0, SAMPLED_CHARACTERS),
    after.slice(0, SAMPLED_CHARACTERS),
  );
  const isFull = Math.max(before.length, after.length) > SAMPLED_CHARACTERS;
  const size = isFull ? Math.abs(after.length - before.length) : Math.max(end - start, text.length);
  if (size > MAX_TYPED) return columnsOf(after);
  return !isFull && text.includes('\n') ? Math.max(columns, columnsOf(after)) : columns;
}

const useColumns = create<number>(() => columnsOf(useStore.getState().text));

useStore.subscribe(({ text, opened }, before) => {
  if (opened !== before.opened) useColumns.setState(columnsOf(text), true);
  else if (text !== before.text)
    useColumns.setState((columns) => columnsAfter(columns, before.text, text), true);
});

/** The width, in rem, at which no row of the text wraps. */
export function useTextWidth(): number {
  return FRAME + CHARACTER * useColumns();
}
