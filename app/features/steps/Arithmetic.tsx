import { Section } from '../../parts/parts.tsx';
import type { ArithmeticLine, ColumnSum } from './worker/step.ts';
import { FittedTable } from './FittedTable.tsx';
import styles from './tables.module.css';
import { Figure, TermText } from './Terms.tsx';

function SumRow({ line, cancelled }: { readonly line: ArithmeticLine; readonly cancelled?: number }) {
  return (
    <tr>
      <th scope="row">{line.name}</th>
      <td className={styles.factor}>
        {line.factor && (
          <>
            <Figure text={line.factor} /> ×
          </>
        )}
      </td>
      {line.terms.map((term, column) => (
        <td key={column} data-entering={column === cancelled || undefined}>
          <TermText term={term} />
        </td>
      ))}
      <td>{line.relation}</td>
      <td>
        <Figure text={line.right} />
      </td>
    </tr>
  );
}

/** Multiples of rows over their sum, with a column for each variable. */
export function Arithmetic({ sum, stale }: { readonly sum: ColumnSum; readonly stale: boolean }) {
  const { lines, total, cancelled, conclusion } = sum;
  return (
    <Section title="The combination" stale={stale}>
      <FittedTable label="Sum" className={styles.sum}>
        <tbody>
          {lines.map((line) => (
            <SumRow key={line.name} {...{ line, cancelled }} />
          ))}
        </tbody>
        <tfoot>
          <SumRow line={total} cancelled={cancelled} />
        </tfoot>
      </FittedTable>
      {conclusion && <p className={styles.conclusion}>{conclusion}</p>}
    </Section>
  );
}
