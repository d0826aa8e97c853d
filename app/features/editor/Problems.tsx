import { useEffect } from 'react';
import type { Diagnostic } from '../../../engine/formats/diagnostics.ts';
import { correctSizeLine } from '../../../engine/formats/edits/size-line.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { setPreferences, setSettings, useStore } from '../../core/store.ts';
import { amendText, applyEdits } from '../../core/text.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { count } from '../../../engine/formats/words.ts';
import styles from './editor.module.css';
import { reveal } from './reveal.ts';

const TONES = { error: 'danger', warning: 'warning', note: 'info' } as const;
const SHOWN = 3;

function Problem({ diagnostic, stale }: { readonly diagnostic: Diagnostic; readonly stale: boolean }) {
  const { severity, code, message, span, fixes = [], question } = diagnostic;
  const options = useStore((state) => state.settings.parseOptions);
  const actions = [
    ...fixes.map(({ title, edits }) => ({ title, run: () => applyEdits(edits) })),
    ...(question?.choices ?? []).map(({ title, options: { arithmetic, ...reading } }) => ({
      title,
      run: () => setSettings(arithmetic ? { arithmetic } : { parseOptions: { ...options, ...reading } }),
    })),
  ];
  if (code === 'row-count' && fixes.length > 0) {
    actions.push({ title: 'Keep it right automatically', run: () => setPreferences({ keepSizeLine: true }) });
  }
  const buttons = actions.map(({ title, run }) => (
    <Button key={title} onClick={() => stale || run()}>
      {title}
    </Button>
  ));
  return (
    <Notice
      tone={question || code === 'ambiguous' || code === 'empty' ? 'info' : TONES[severity]}
      actions={buttons.length > 0 && buttons}
    >
      {!(question && code === 'ambiguous') && code !== 'empty' && (
        <>
          <button type="button" className={styles.place} onClick={() => reveal(span)}>
            Line {span.line}, column {span.column}
          </button>{' '}
        </>
      )}
      {question?.prompt ?? message}
    </Notice>
  );
}

/** Mends the number of rows as soon as that is the only thing wrong. */
function useSizeLineUpkeep(diagnostics: readonly Diagnostic[] | undefined): void {
  const enabled = useStore((state) => state.preferences.keepSizeLine);
  useEffect(() => {
    const edits =
      enabled && diagnostics ? correctSizeLine({ ok: false, format: 'polyhedra', diagnostics }) : [];
    if (edits.length > 0) amendText(edits);
  }, [enabled, diagnostics]);
}

/** What the parser has to say or to ask, errors first, each with its remedies. */
export function Problems() {
  const { value = [], fresh, stale } = useAnswer('text.diagnostics', undefined);
  useSizeLineUpkeep(fresh);
  const errors = value.filter(({ severity }) => severity === 'error');
  const relevant =
    errors.length > 0
      ? errors
      : value.toSorted((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'));
  return (
    <div role="group" aria-label="Problems" className={styles.problems}>
      {relevant.slice(0, SHOWN).map((diagnostic, place) => (
        <Problem key={place} diagnostic={diagnostic} stale={stale} />
      ))}
      {relevant.length > SHOWN && (
        <p className={styles.format}>
          The text is underlined in {count(relevant.length - SHOWN, 'more place')}.
        </p>
      )}
    </div>
  );
}
