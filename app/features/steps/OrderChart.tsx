import { useState } from 'react';
import type { NamedOrder } from '../../../engine/convert/trace.ts';
import { WorkStatus } from '../../parts/WorkStatus.tsx';
import { Note, Section } from '../../parts/parts.tsx';
import type { OrderComparison, OrderCurve } from './worker/orders.ts';
import { useAnswer } from '../../core/transport/use-answer.ts';
import { count } from '../../../engine/formats/words.ts';
import { returnKeys } from './keys.ts';
import { ORDER_NAMES } from './orders.ts';
import styles from './panel.module.css';
import { restart, useWalkthrough } from './state.ts';

const [WIDTH, HEIGHT] = [280, 132];
const MARGIN = { top: 8, right: 10, bottom: 30 };

/** Whole multiples of 1, 2 or 5 times a power of ten, from 0 to at most `most`. */
function ticksTo(most: number, wanted: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / wanted)));
  const step = power * ([1, 2, 5].find((digit) => digit * power * wanted >= most) ?? 10);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, k) => k * step);
}

interface PlotProps {
  readonly comparison: OrderComparison;
  readonly order: NamedOrder;
  readonly pointed?: NamedOrder;
  readonly inserted: number;
}

function Plot({ comparison: { rows, curves }, order, pointed, inserted }: PlotProps) {
  const top = Math.max(1, ...curves.map(({ peak }) => peak));
  const left = 10 + 6 * count(top).length;
  const x = (done: number) => left + ((WIDTH - MARGIN.right - left) * done) / rows;
  const y = (size: number) => MARGIN.top + (HEIGHT - MARGIN.top - MARGIN.bottom) * (1 - size / top);
  const emphasis = (curve: OrderCurve) => (curve.order === order ? 2 : curve.order === pointed ? 1 : 0);
  const now = curves.find((curve) => curve.order === order)?.samples.find(([done]) => done === inserted);
  return (
    <svg
      role="img"
      aria-label="Intermediate size against rows inserted, for each order"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      className={styles.plot}
    >
      {ticksTo(top, 4).map((size) => (
        <g key={size}>
          <line x1={left} x2={x(rows)} y1={y(size)} y2={y(size)} />
          <text x={left - 5} y={y(size) + 3.5} textAnchor="end">
            {count(size)}
          </text>
        </g>
      ))}
      {ticksTo(rows, 7).map((done) => (
        <text key={done} x={x(done)} y={y(0) + 13} textAnchor="middle">
          {count(done)}
        </text>
      ))}
      <text x={x(rows / 2)} y={HEIGHT - 3} textAnchor="middle">
        rows inserted
      </text>
      <line x1={x(inserted)} x2={x(inserted)} y1={y(top)} y2={y(0)} data-now />
      {curves
        .toSorted((a, b) => emphasis(a) - emphasis(b))
        .map((curve) => (
          <polyline
            key={curve.order}
            data-emphasis={emphasis(curve)}
            points={curve.samples.map(([done, size]) => `${x(done)},${y(size)}`).join(' ')}
          />
        ))}
      {now && <circle cx={x(now[0])} cy={y(now[1])} r={3.5} />}
    </svg>
  );
}

interface OrderChartProps {
  readonly inserted: number;
  readonly things: string;
}

export function OrderChart({ inserted, things }: OrderChartProps) {
  const order = useWalkthrough((state) => state.order);
  const [pointed, setPointed] = useState<NamedOrder>();
  const answer = useAnswer('steps.orders', undefined);
  const comparison = answer.value;
  if (comparison?.rows === 0) return null;
  return (
    <Section stale={answer.stale}>
      <WorkStatus answer={answer} name="The comparison" />
      {comparison && (
        <>
          <Plot {...{ comparison, order, pointed, inserted }} />
          <div className={styles.orders} onClick={returnKeys} onPointerLeave={() => setPointed(undefined)}>
            {comparison.curves.map((curve) => (
              <button
                key={curve.order}
                type="button"
                aria-pressed={curve.order === order}
                onClick={() => restart({ order: curve.order })}
                onPointerEnter={() => setPointed(curve.order)}
                onFocus={() => setPointed(curve.order)}
                onBlur={() => setPointed(undefined)}
              >
                {ORDER_NAMES[curve.order]} <b>{`${curve.finished ? '' : '≥'}${count(curve.peak)}`}</b>
              </button>
            ))}
          </div>
          <Note>
            {things} on the way, and each order’s peak. A run stops (≥) at a size of{' '}
            {count(comparison.limit.size)} or after {count(comparison.limit.work / 1e6)} million operations.
          </Note>
        </>
      )}
    </Section>
  );
}
