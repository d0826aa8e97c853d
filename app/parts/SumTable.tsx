import { Fragment } from 'react';
import type { Sum, SumLine } from '../core/worker/sums.ts';
import { Chip } from './Chips.tsx';
import styles from './panel.module.css';

/** A long left side wraps between its terms. */
function Sides({ line: { left, relation, right } }: { readonly line: SumLine }) {
  return (
    <>
      <td className={styles.left}>
        {left.split(/ (?=[+-] )/).map((term, place) => (
          <Fragment key={place}>
            {place > 0 && ' '}
            <span>{term}</span>
          </Fragment>
        ))}
      </td>
      <td>{relation}</td>
      <td>{right}</td>
    </>
  );
}

/** A certificate as a column sum that can be checked by hand. */
export function SumTable({ sum, label }: { readonly sum: Sum; readonly label: string }) {
  return (
    <div role="group" aria-label={label} tabIndex={0} className={styles.sumFrame}>
      <table className={styles.sum}>
        <tbody>
          {sum.terms.map((term) => (
            <tr key={term.row}>
              <th scope="row">
                <Chip target={{ kind: 'input', row: term.row }}>{term.name}</Chip>
              </th>
              <td className={styles.factor}>{term.factor} ×</td>
              <Sides line={term} />
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Sum
            </th>
            <Sides line={sum.total} />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
