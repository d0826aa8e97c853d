import { useRef, useState, type KeyboardEvent } from 'react';
import { range } from '../../../engine/numbers/row-sets.ts';
import { pixelsPerUnit, useSize } from '../../ui/use-size.ts';
import { useLit } from '../../core/use-lit.ts';
import { select } from '../../core/store.ts';
import type { MatrixSize } from './worker/incidence.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import type { Window } from '../../core/transport/window.ts';
import { clamp } from '../../core/camera.ts';
import { WrittenText } from '../../parts/WrittenText.tsx';
import styles from './graph.module.css';
import { ARROWS, linkTo } from './linking.ts';

const CELL = 22;
const PAGE = 32;
const rem = (units: number) => `${units / 16}rem`;

/** Row or column -1 is the heading. */
type Cell = readonly [row: number, column: number];

function inView(offset: number, length: number, total: number): { shown: number[]; window: Window } {
  const start = clamp(Math.floor(offset / CELL), 0, total - 1);
  const end = Math.min(total, start + Math.ceil(length / CELL) + 1);
  const window = { start: PAGE * Math.floor(start / PAGE), end: PAGE * Math.ceil(end / PAGE) };
  return { shown: range(end - start).map((step) => start + step), window };
}

/** A cell stands for its column, whose tight rows then light up; a row's heading stands for the row. */
const targetAt = ([row, column]: Cell) =>
  column < 0 ? ({ kind: 'input', row } as const) : ({ kind: 'output', row: column } as const);

/** Only the cells in view exist, in one drawing that stays put while its frame scrolls. */
export function MatrixView({ size: { rows, columns } }: { readonly size: MatrixSize }) {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const [[left, top], setScroll] = useState([0, 0]);
  const [cursor, setCursor] = useState<Cell>();
  const [across, down] = [inView(left, width, columns), inView(top, height, rows)];
  const block = useAnswer(
    'graphs.incidenceBlock',
    { rows: down.window, columns: across.window },
    'conversion',
  ).value;
  const [litRow, litColumn] = [useLit('input'), useLit('output')];
  const rowAt = (row: number) => block?.rows.items[row - block.rows.start];

  const numberWidth = 14 + 7 * String(rows).length;
  // A row that is too long for the margin goes by its number alone.
  const lengths = (block?.rows.items ?? []).map(({ text }) => text.length);
  const characters = Math.max(0, ...lengths.filter((length) => numberWidth + 6.7 * length <= 0.55 * width));
  const turned = columns > 99;
  const head = {
    x: numberWidth + 6.7 * characters + 18,
    y: turned ? 14 + 6.5 * String(columns).length : CELL + 4,
  };
  const x = (column: number) => head.x + CELL * column - left;
  const y = (row: number) => head.y + CELL * row - top;
  const link = (cell: Cell) => ({
    ...linkTo(targetAt(cell)),
    onPointerMove: () => String(cursor) !== String(cell) && setCursor(cell),
  });

  const onKeyDown = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [row, column] = cursor
      ? [clamp(cursor[0] + arrow[1], 0, rows - 1), clamp(cursor[1] + arrow[0], -1, columns - 1)]
      : [0, -1];
    setCursor([row, column]);
    select(targetAt([row, column]));
    const keep = (offset: number, index: number, room: number) =>
      pixelsPerUnit() * clamp(offset, CELL * (index + 1) - room, CELL * index);
    frame.current?.scrollTo(keep(left, column, width - head.x), keep(top, row, height - head.y));
  };

  const rowUnder = cursor && rowAt(cursor[0]);
  const columnUnder = cursor && block?.columns.items[cursor[1] - block.columns.start];
  const caption =
    rowUnder && columnUnder ? (
      <>
        {rowUnder.text || `row ${cursor[0] + 1}`} and <WrittenText value={columnUnder} />:{' '}
        {rowUnder.tight.includes(cursor[1]) ? 'tight' : 'not tight'}.
      </>
    ) : (
      'A dot marks a row of the text that is tight with a row of the result.'
    );
  return (
    <>
      <div
        ref={frame}
        role="application"
        aria-label="Incidence matrix. Arrow keys go from cell to cell."
        tabIndex={0}
        className={styles.sheet}
        onKeyDown={onKeyDown}
        onPointerLeave={() => setCursor(undefined)}
        onScroll={({ currentTarget: { scrollLeft, scrollTop } }) =>
          setScroll([scrollLeft / pixelsPerUnit(), scrollTop / pixelsPerUnit()])
        }
      >
        <div
          className={styles.extent}
          style={{ width: rem(head.x + CELL * columns), height: rem(head.y + CELL * rows) }}
        >
          <svg
            aria-hidden
            className={styles.matrix}
            style={{ width: rem(width), height: rem(height) }}
            viewBox={`0 0 ${width} ${height}`}
          >
            {down.shown.map((row) =>
              across.shown.map((column) => {
                const [byRow, byColumn] = [litRow(row), litColumn(column)];
                return (
                  <g
                    key={`${row} ${column}`}
                    data-cell={`${row + 1} ${column + 1}`}
                    data-lit={byRow ?? byColumn}
                    data-both={(byRow && byRow === byColumn) || undefined}
                    {...link([row, column])}
                  >
                    <rect x={x(column)} y={y(row)} width={CELL} height={CELL} />
                    {rowAt(row)?.tight.includes(column) && (
                      <circle cx={x(column + 0.5)} cy={y(row + 0.5)} r={5} />
                    )}
                  </g>
                );
              }),
            )}
            {cursor && cursor[0] >= 0 && cursor[1] >= 0 && (
              <rect className={styles.cursor} x={x(cursor[1])} y={y(cursor[0])} width={CELL} height={CELL} />
            )}
            {down.shown.map((row) => {
              const { text = '', redundant = false } = rowAt(row) ?? {};
              return (
                <g
                  key={row}
                  className={styles.heading}
                  data-row={row + 1}
                  data-lit={litRow(row)}
                  data-redundant={redundant}
                  {...link([row, -1])}
                >
                  <rect y={y(row)} width={head.x} height={CELL} />
                  <text x={numberWidth} y={y(row + 0.5)} textAnchor="end">
                    {row + 1}
                  </text>
                  <text x={numberWidth + 10} y={y(row + 0.5)} className={styles.formula}>
                    {text.length > characters ? '' : text}
                  </text>
                </g>
              );
            })}
            {across.shown.map((column) => (
              <g key={column} className={styles.heading} data-lit={litColumn(column)} {...link([-1, column])}>
                <rect x={x(column)} width={CELL} height={head.y} />
                <text
                  transform={`translate(${x(column + 0.5)} ${head.y / 2}) rotate(${turned ? -90 : 0})`}
                  textAnchor="middle"
                >
                  {column + 1}
                </text>
              </g>
            ))}
            <rect className={styles.corner} width={head.x} height={head.y} />
          </svg>
        </div>
      </div>
      <div className={styles.foot}>
        <p role="status">{caption}</p>
      </div>
    </>
  );
}
