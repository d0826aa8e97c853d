import { Fragment, useState, type CSSProperties } from 'react';
import { count } from '../../engine/formats/words.ts';
import type { Sum, SumLine } from '../core/worker/sums.ts';
import type { Written } from '../core/worker/writing.ts';
import { Chip } from './Chips.tsx';
import { Note, TextButton } from './parts.tsx';
import styles from './sum.module.css';
import { WrittenText } from './WrittenText.tsx';

const FIRST_ROWS = 30;
const FURTHER_ROWS = 200;
const FIRST_TERMS = 16;

/** A long left side wraps between its terms. */
function Statement({ line: { left, relation, right } }: { readonly line: SumLine }) {
  const [whole, setWhole] = useState(false);
  const terms = left.split(/ (?=[+-] )/);
  const shown = whole || terms.length <= FIRST_TERMS + 1 ? terms : terms.slice(0, FIRST_TERMS);
  return (
    <td className={styles.statement}>
      <span className={styles.left}>
        {shown.map((term, place) => (
          <Fragment key={place}>
            {place > 0 && ' '}
            <span>{term}</span>
          </Fragment>
        ))}
        {shown.length < terms.length && (
          <TextButton onClick={() => setWhole(true)}>
            + {count(terms.length - shown.length, 'more term')}
          </TextButton>
        )}
      </span>
      <span className={styles.relation}>{relation}</span>
      <span className={styles.right}>
        <WrittenText value={right} />
      </span>
    </td>
  );
}

const visible = ({ exact, rounded }: Written) => rounded ?? exact;
const widest = (texts: readonly string[]) => Math.max(0, ...texts.map(({ length }) => length));

/** A certificate as a column sum that can be checked by hand. */
export function SumTable({ sum: { terms, total }, label }: { readonly sum: Sum; readonly label: string }) {
  const [limit, setLimit] = useState(FIRST_ROWS);
  const shown = terms.slice(0, limit);
  const lines = [...shown, total];
  const widths = {
    '--name': widest(shown.map(({ name }) => name)),
    '--factor': widest(shown.map(({ factor }) => visible(factor))),
    '--left': widest(lines.map(({ left }) => left)),
    '--right': widest(lines.map(({ right }) => visible(right))),
  };
  const turnsRows = shown.some(({ factor, relation }) => relation !== '=' && factor.exact.startsWith('-'));
  return (
    <div role="group" aria-label={label} className={styles.frame}>
      <table className={styles.sum} style={widths as CSSProperties}>
        <tbody>
          {shown.map((term) => (
            <tr key={term.row}>
              <th scope="row">
                <Chip target={{ kind: 'input', row: term.row }}>{term.name}</Chip>
              </th>
              <td className={styles.factor}>
                <WrittenText value={term.factor} /> ×
              </td>
              <Statement line={term} />
            </tr>
          ))}
          {shown.length < terms.length && (
            <tr>
              <td colSpan={3}>
                <TextButton onClick={() => setLimit(limit + FURTHER_ROWS)}>
                  and {count(terms.length - shown.length, 'more row')}
                </TextButton>
              </td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Sum
            </th>
            <Statement line={total} />
          </tr>
        </tfoot>
      </table>
      {turnsRows && <Note>A negative multiplier turns its inequality round.</Note>}
    </div>
  );
}
