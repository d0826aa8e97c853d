import { useRef } from 'react';
import { useSize } from '../../ui/use-size.ts';
import styles from './plot.module.css';
import type { Placed, Plot } from './worker/plot.ts';

/** In pixels, at the page's usual type size. */
const [CHARACTER, LINE, TOP, BOTTOM, RIGHT] = [7.3, 15, 20, 22, 4];
const HEIGHT = { least: 190, most: 320, share: 0.58 };

/** Those that have room for their labels, the first ones first. The table has them all. */
function uncrowded(marks: readonly Placed[], length: number, sizeOf: (mark: Placed) => number): Placed[] {
  const kept: Placed[] = [];
  for (const mark of marks) {
    const isClear = (other: Placed) =>
      Math.abs(other.place - mark.place) * length >= (sizeOf(mark) + sizeOf(other)) / 2;
    if (kept.every(isClear)) kept.push(mark);
  }
  return kept;
}

/** A piecewise linear function, with its breakpoints for ticks. */
export function OptimumPlot({ plot, title }: { readonly plot: Plot; readonly title: string }) {
  const { pieces, breakpoints, current, gaps, beyond } = plot;
  const frame = useRef<HTMLDivElement>(null);
  const width = useSize(frame).width || 320;
  const height = Math.max(HEIGHT.least, Math.min(HEIGHT.most, HEIGHT.share * width));
  const base = height - BOTTOM;
  const levels = uncrowded(
    [...(current.y ? [current.y] : []), ...breakpoints.map(({ y }) => y)],
    base - TOP,
    () => LINE,
  );
  const left = 8 + CHARACTER * Math.max(1, ...levels.map(({ text }) => text.length));
  const across = width - RIGHT - left;
  const ticks = uncrowded(
    [current.x, ...breakpoints.map(({ x }) => x)],
    across,
    ({ text }) => CHARACTER * (text.length + 1),
  );
  const x = (place: number) => left + place * across;
  const y = (place: number) => base - place * (base - TOP);
  const guide = (at: Placed, level?: Placed) =>
    level ? `M${left} ${y(level.place)}H${x(at.place)}V${base}` : `M${x(at.place)} ${TOP}V${base}`;
  const now = `Now ${current.x.text}, ${current.y ? `with optimum ${current.y.text}` : `which is ${beyond}`}`;
  return (
    <div ref={frame} className={styles.plot}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`The optimum against: ${title}. ${now}.`}
      >
        {gaps.map(([from, to]) => (
          <g key={from}>
            <rect className={styles.gap} x={x(from)} y={TOP} width={x(to) - x(from)} height={base - TOP} />
            <text
              className={styles.word}
              transform={`translate(${x(from === 0 ? 0.05 : 0.95)} ${y(0.5)}) rotate(-90)`}
            >
              {beyond}
            </text>
          </g>
        ))}
        <path className={styles.guide} d={breakpoints.map((point) => guide(point.x, point.y)).join('')} />
        <path className={styles.axis} d={`M${left} ${TOP}V${base}H${x(1)}`} />
        <text className={styles.title} y={8}>
          Optimum
        </text>
        <text className={`${styles.title} ${styles.now}`} x={x(1)} y={8} textAnchor="end">
          ◯ now
        </text>
        <path className={styles.currentGuide} d={guide(current.x, current.y)} />
        {pieces.map(({ from, to, slope }, place) => {
          const [x1, y1, x2, y2] = [x(from[0]), y(from[1]), x(to[0]), y(to[1])];
          const label = `rate ${slope}`;
          const angle = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
          return (
            <g key={place}>
              <line className={styles.curve} {...{ x1, y1, x2, y2 }} />
              {Math.hypot(x2 - x1, y2 - y1) > CHARACTER * label.length && (
                <text
                  className={styles.word}
                  y={-14}
                  transform={`translate(${(x1 + x2) / 2} ${(y1 + y2) / 2}) rotate(${angle})`}
                >
                  {label}
                </text>
              )}
            </g>
          );
        })}
        {breakpoints.map((point, place) => (
          <circle
            key={place}
            className={styles.breakpoint}
            cx={x(point.x.place)}
            cy={y(point.y.place)}
            r={3.5}
          >
            <title>{`(${point.x.text}, ${point.y.text})`}</title>
          </circle>
        ))}
        <circle className={styles.current} cx={x(current.x.place)} cy={y(current.y?.place ?? 0)} r={6} />
        {ticks.map((mark) => (
          <text
            key={mark.place}
            className={mark === current.x ? styles.now : undefined}
            x={x(mark.place)}
            y={base + 14}
            textAnchor="middle"
          >
            {mark.text}
          </text>
        ))}
        {levels.map((mark) => (
          <text
            key={mark.place}
            className={mark === current.y ? styles.now : undefined}
            x={left - 6}
            y={y(mark.place)}
            textAnchor="end"
          >
            {mark.text}
          </text>
        ))}
      </svg>
    </div>
  );
}
