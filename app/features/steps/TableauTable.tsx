import type { TableauEntry, TableauLine, TableauView } from './worker/step.ts';
import { FittedTable } from './FittedTable.tsx';
import styles from './tables.module.css';
import { Figure, Name, TermText } from './Terms.tsx';

interface TableauTableProps {
  readonly tableau: TableauView;
  /** The entry that the student has just pressed in vain. */
  readonly refused?: TableauEntry;
  readonly onPress?: (entry: TableauEntry) => void;
}

interface RowProps extends TableauTableProps {
  readonly line: TableauLine;
  readonly withRatios: boolean;
}

function Row({ tableau: { layout, columns }, line, withRatios, refused, onPress }: RowProps) {
  const { kind, name, constant, entries, leaving, violated, ratio } = line;
  const value = (
    <td className={styles.constant} data-violated={violated || undefined}>
      <Figure text={constant} />
    </td>
  );
  return (
    <tr data-kind={kind} data-leaving={leaving || undefined}>
      <th scope="row">{layout === 'equations' ? name : <Name text={name} />}</th>
      {layout === 'dictionary' && <td>=</td>}
      {layout === 'dictionary' && value}
      {entries.map((entry, place) => {
        const text = layout === 'tableau' ? <Figure text={entry.size} /> : <TermText term={entry} />;
        return (
          <td key={place} data-entering={columns[place].entering || undefined}>
            {entry.choice ? (
              <button
                type="button"
                aria-label={`${entry.sign}${entry.size || '1'}: ${columns[place].name} enters, ${name} leaves`}
                data-refused={entry === refused}
                onClick={() => onPress?.(entry)}
              >
                {text}
              </button>
            ) : (
              text
            )}
          </td>
        );
      })}
      {layout === 'equations' && <td>{kind === 'constraint' && '='}</td>}
      {layout !== 'dictionary' && value}
      {withRatios && <td className={styles.ratio}>{ratio && <Figure text={ratio} />}</td>}
    </tr>
  );
}

const LABELS = { tableau: 'Tableau', dictionary: 'Dictionary', equations: 'Standard form' };

export function TableauTable(props: TableauTableProps) {
  const { layout, columns, lines } = props.tableau;
  const withRatios = lines.some(({ ratio }) => ratio);
  return (
    <FittedTable
      label={LABELS[layout]}
      className={`${styles.lines} ${layout === 'dictionary' ? '' : styles[layout]}`}
      lastResort={layout === 'tableau' ? 'tight' : 'wrapped'}
    >
      {layout === 'tableau' && (
        <thead>
          <tr>
            <th className={styles.word}>basis</th>
            {columns.map(({ name, entering }) => (
              <th key={name} scope="col" data-entering={entering || undefined}>
                <Name text={name} />
              </th>
            ))}
            <th className={`${styles.word} ${styles.constant}`}>rhs</th>
            {withRatios && <th className={`${styles.word} ${styles.constant}`}>ratio</th>}
          </tr>
        </thead>
      )}
      <tbody>
        {lines.map((line, place) => (
          <Row key={place} {...props} {...{ line, withRatios }} />
        ))}
        {columns.some(({ ratio }) => ratio) && (
          <tr className={styles.ratios}>
            <th scope="row" colSpan={layout === 'dictionary' ? 3 : 1}>
              ratio
            </th>
            {columns.map(({ name, ratio }) => (
              <td key={name}>{ratio && <Figure text={ratio} />}</td>
            ))}
          </tr>
        )}
      </tbody>
    </FittedTable>
  );
}
