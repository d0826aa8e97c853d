import { useState } from 'react';
import { Notice } from '../../ui/Notice.tsx';
import { More, Note, Section } from '../../parts/parts.tsx';
import { WrittenText } from '../../parts/WrittenText.tsx';
import { count } from '../../../engine/formats/words.ts';
import type { DictionaryEntry, DictionaryLine, DictionaryView } from './worker/step.ts';
import { FittedTable } from './FittedTable.tsx';
import { focusPlayer } from './keys.ts';
import { choosePivot } from './state.ts';
import styles from './tables.module.css';
import { Figure, Name, TermText } from './Terms.tsx';

interface LineProps {
  readonly line: DictionaryLine;
  readonly entering?: number;
  readonly withRatios: boolean;
  readonly onChoose: (choice: NonNullable<DictionaryEntry['choice']>) => void;
}

function DictionaryRow({ line, entering, withRatios, onChoose }: LineProps) {
  const { kind, name, constant, entries, leaving, violated, ratio } = line;
  return (
    <tr data-kind={kind} data-leaving={leaving || undefined}>
      <th scope="row">
        <Name text={name} />
      </th>
      <td>=</td>
      <td data-violated={violated || undefined}>
        <Figure text={constant} />
      </td>
      {entries.map(({ choice, ...term }, column) => (
        <td key={column} data-entering={column === entering || undefined}>
          {choice ? (
            <button
              type="button"
              aria-label={`${term.name} enters, ${name} leaves`}
              data-legal={typeof choice !== 'string'}
              onClick={() => onChoose(choice)}
            >
              <TermText term={term} />
            </button>
          ) : (
            <TermText term={term} />
          )}
        </td>
      ))}
      {withRatios && <td className={styles.ratio}>{ratio && <Figure text={ratio} />}</td>}
    </tr>
  );
}

interface DictionaryTableProps {
  readonly dictionary: DictionaryView;
  readonly index: number;
  readonly stale: boolean;
}

export function DictionaryTable({ dictionary, index, stale }: DictionaryTableProps) {
  const { lines, entering, point, omitted, note } = dictionary;
  const [refusal, setRefusal] = useState<{ of: DictionaryView; text: string }>();
  const withRatios = lines.some(({ ratio }) => ratio);
  const onChoose: LineProps['onChoose'] = (choice) => {
    if (stale) return;
    if (typeof choice === 'string') return setRefusal({ of: dictionary, text: choice });
    choosePivot(index, choice);
    focusPlayer();
  };
  return (
    <Section title="Dictionary" stale={stale}>
      <p className={styles.point}>
        At <WrittenText value={point} />
      </p>
      <FittedTable label="Equations" className={styles.dictionary}>
        <tbody>
          {lines.map((line, place) => (
            <DictionaryRow key={place} {...{ line, entering, withRatios, onChoose }} />
          ))}
        </tbody>
      </FittedTable>
      {omitted > 0 && <Note>{count(omitted, 'more line')} not shown.</Note>}
      {refusal?.of === dictionary && <Notice tone="warning">{refusal.text}</Notice>}
      <More summary="How to read it">
        <Note>
          {note}{' '}
          {withRatios &&
            'The number after the bar is the ratio test: how far its line lets the entering variable go.'}
        </Note>
      </More>
    </Section>
  );
}
