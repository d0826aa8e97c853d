import { MARKS, marksAllowed } from '../../../parts/marks.ts';
import { useStore } from '../../../core/store.ts';
import { applyEdits } from '../../../core/text.ts';
import { ask } from '../../../core/transport/client.ts';
import type { ArgsOf, QueryName } from '../../../core/transport/queries.ts';
import { editText } from '../../../core/edit-text.ts';
import { capitalize } from '../../../../engine/formats/words.ts';
import { LANGUAGES } from './grammars.ts';
import { monaco, rangeOf } from './monaco.ts';
import { rowAt } from './use-linking.ts';

const RUN = 'facetry.run';

async function answer<N extends QueryName>(name: N, args: ArgsOf<N>) {
  const outcome = await ask(name, args);
  return outcome.status === 'ready' ? outcome.value : undefined;
}

/** Undefined too in a text so long that rows are checked only on request. */
async function rowsOnLine(line: number) {
  const outline = await answer('text.outline', undefined);
  if (!outline || !marksAllowed(useStore.getState(), outline.rows)) return undefined;
  return (await answer('text.lines', { start: line, end: line + 1 }))?.rows;
}

/** Hovers are Markdown, and a variable may be named anything: every punctuation mark is escaped. */
function plain(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

async function provideHover(
  _: unknown,
  position: monaco.Position,
): Promise<monaco.languages.Hover | undefined> {
  const rows = (await rowsOnLine(position.lineNumber)) ?? [];
  const row = rowAt(rows, position);
  const placed = rows.find((other) => other.row === row);
  const reason = placed && (await answer('rows.reason', placed.row));
  if (!reason) return undefined;
  const { span, name } = placed;
  const { label } = MARKS[reason.verdict];
  const title = name ? `${name}: ${label}` : capitalize(label);
  return {
    range: rangeOf(span).plusRange(monaco.Range.fromPositions(position)),
    contents: [{ value: `**${plain(title)}.** ${plain(reason.text.exact)}` }],
  };
}

function quickFix(title: string, run: () => unknown): monaco.languages.CodeAction {
  return { title, kind: 'quickfix', command: { id: RUN, title, arguments: [run] } };
}

async function parserFixes(model: monaco.editor.ITextModel, range: monaco.Range) {
  const version = model.getVersionId();
  const diagnostics = (await answer('text.diagnostics', undefined)) ?? [];
  return diagnostics
    .filter(({ span }) => span.line <= range.endLineNumber && range.startLineNumber <= span.endLine)
    .flatMap(({ fixes = [] }) => fixes)
    .map(({ title, edits }) => quickFix(title, () => model.getVersionId() === version && applyEdits(edits)));
}

async function rowFixes(line: number) {
  const rows = (await rowsOnLine(line)) ?? [];
  if (rows.length === 0) return [];
  const start = rows[0].row;
  const page = await answer('rows.marks', { start, end: rows[rows.length - 1].row + 1 });
  const marks = rows.map(({ row }) => page?.items[row - start]);
  if (!marks.some((mark) => mark !== undefined && mark !== 'conflict')) return [];
  const removable = rows.filter((_, place) => marks[place] && MARKS[marks[place]].removable);
  return [
    ...removable.map(({ row, name = `row ${row + 1}` }) =>
      quickFix(`Remove ${name}`, () => editText('edits.remove', [row])),
    ),
    ...(removable.length > 0
      ? [quickFix('Remove all redundant rows', () => editText('rows.removeRedundant', undefined))]
      : []),
    quickFix('Canonicalize', () => editText('rows.canonicalize', undefined)),
  ];
}

export function registerProviders(): void {
  monaco.editor.registerCommand(RUN, (_, run: () => unknown) => void run());
  monaco.languages.registerHoverProvider(LANGUAGES, { provideHover });
  monaco.languages.registerCodeActionProvider(LANGUAGES, {
    provideCodeActions: async (model, range) => ({
      actions: [...(await parserFixes(model, range)), ...(await rowFixes(range.startLineNumber))],
      dispose: () => undefined,
    }),
  });
}
