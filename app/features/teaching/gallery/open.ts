import { EXAMPLES, type Example, type Show } from '../../../../examples/catalog.ts';
import { documentOf, LESSONS, type Lesson } from '../../../../examples/lessons.ts';
import { usePresenting } from '../../../core/presenting.ts';
import { announce } from '../../../ui/messages.ts';
import { select } from '../../../core/store.ts';
import { openText } from '../../../core/text.ts';
import { readView } from '../../../core/view.ts';
import { ask } from '../../../core/transport/client.ts';
import { textOf } from '../../../core/example-texts.ts';
import { restoreLinkState } from '../../../core/link-state.ts';
import { openPanel, openSettings, PANEL_IDS } from '../../../core/panels.ts';
import { setGuide, showInAddress } from './guide.ts';

/** Selects the row that is written so, unless the text changes first. */
export async function selectWritten(text: string): Promise<void> {
  const outcome = await ask('gallery.findRow', text, 'conversion');
  if (outcome.status === 'ready' && outcome.value) select(outcome.value);
}

function openShowing(text: string, name: string, show: Show = {}): void {
  openText(text, name, { view: readView(show.view) });
  openPanel(PANEL_IDS.find((id) => id === show.panel) ?? null, show.tool);
  if (show.state) restoreLinkState(show.state);
  openSettings(show.settings ?? false);
  if (show.row !== undefined) select({ kind: 'input', row: show.row - 1 });
  if (show.select !== undefined) void selectWritten(show.select);
}

export function openExample(example: Example): void {
  const text = textOf(example);
  const { show } = example;
  const spare = usePresenting.getState() && show.panel === 'result';
  openShowing(text, example.title, spare ? { ...show, panel: undefined } : show);
  setGuide({ kind: 'example', id: example.id, text });
}

/** Each step is a new document, so that only one the student has changed is saved. */
export function openLesson(lesson: Lesson, step = 0): void {
  const { document, show } = lesson.steps[step];
  const text = documentOf(lesson, document);
  openShowing(text, `Lesson: ${lesson.title}`, show);
  setGuide({ kind: 'lesson', id: lesson.id, step, text });
}

/** Follows `?example=ID` or `?lesson=ID&step=N`. */
export function openFromAddress(query: URLSearchParams): void {
  const kind = query.has('lesson') ? 'lesson' : 'example';
  const lesson = LESSONS.find(({ id }) => id === query.get('lesson'));
  const example = EXAMPLES.find(({ id }) => id === query.get('example'));
  if (lesson) {
    const step = lesson.steps.findIndex((_, step) => String(step + 1) === (query.get('step') ?? '1'));
    if (step < 0) announce(`This lesson has ${lesson.steps.length} steps, so it starts at the first.`);
    openLesson(lesson, Math.max(step, 0));
  } else if (example) openExample(example);
  else {
    announce(`There is no ${kind} called “${query.get(kind)?.slice(0, 60)}”.`, 'warning');
    showInAddress(null);
  }
}
