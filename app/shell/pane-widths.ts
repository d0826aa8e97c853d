/** In rem. `answers` is 0 while no panel is open. */
export interface Widths {
  readonly text: number;
  readonly answers: number;
}

export const MIN_ANSWERS = 18.5;
const MIN_TEXT = 19;
/** Shares of the whole width, for panes that ask for no more. */
const USUAL_TEXT = 0.315;
const USUAL_ANSWERS = 0.24;
/** The stage keeps the larger of these, however wide the text and the answers are. */
const MIN_STAGE = 24;
const MIN_STAGE_SHARE = 0.32;
const MAX_TEXT_SHARE = 0.55;

/**
 * Shares out `total`. Each side pane has its usual width, or more if its content wants that. Where the stage would
 * be left too little, they first give up what they do not use, and then the same part of what they asked for.
 */
export function paneWidths(total: number, wanted: Widths, wantedStage = 0): Widths {
  const isOpen = Number(wanted.answers > 0);
  const least = { text: MIN_TEXT, answers: isOpen * MIN_ANSWERS };
  const needed = {
    text: Math.max(least.text, Math.min(wanted.text, MAX_TEXT_SHARE * total)),
    answers: Math.max(least.answers, Math.min(wanted.answers, total / 2)),
  };
  const ample = {
    text: Math.max(needed.text, USUAL_TEXT * total),
    answers: Math.max(needed.answers, isOpen * USUAL_ANSWERS * total),
  };
  const room = total - Math.max(MIN_STAGE, MIN_STAGE_SHARE * total, wantedStage);
  if (sum(ample) <= room) return ample;
  if (sum(least) >= room) return least;
  const [low, high] = sum(needed) <= room ? [needed, ample] : [least, needed];
  const part = (room - sum(low)) / (sum(high) - sum(low));
  return {
    text: low.text + part * (high.text - low.text),
    answers: low.answers + part * (high.answers - low.answers),
  };
}

const sum = ({ text, answers }: Widths) => text + answers;
