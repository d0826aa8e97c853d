import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { select, useStore } from '../../../core/store.ts';
import type { Target } from '../../../core/target.ts';
import type { Outline } from '../../../core/worker/text.queries.ts';
import { usePointing } from '../../../scene/use-pointing.ts';
import { Button } from '../../../ui/Button.tsx';
import { usePalette } from '../../../ui/theme/theme.ts';
import { pixelsPerUnit, useSize } from '../../../ui/use-size.ts';
import type { Pattern } from '../worker/pattern.ts';
import { selectVariable, useChoices } from './choices.ts';
import styles from './model.module.css';
import { paintPattern } from './paint-pattern.ts';
import { cellAt, layOut, panned, revealing, WHOLE, zoomed, type Scroll } from './pattern-layout.ts';
import { usePatternGestures, type Point } from './use-pattern-gestures.ts';

const HELP =
  'Arrow keys pan, plus and minus zoom, 0 fits. R and V select the next row and variable, with Shift the previous.';
const KEY_STEP = 60;
const ZOOM_STEP = 1.6;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [KEY_STEP, 0],
  ArrowRight: [-KEY_STEP, 0],
  ArrowUp: [0, KEY_STEP],
  ArrowDown: [0, -KEY_STEP],
};

const rowsOf = (target: Target | null) =>
  new Set(target?.kind === 'face' ? target.inputRows : target?.kind === 'input' ? [target.row] : []);
const longest = (names: readonly string[]) => names.reduce((most, { length }) => Math.max(most, length), 0);
const next = (place: number, total: number, backwards: boolean) =>
  backwards ? (Math.max(0, place) + total - 1) % total : (place + 1) % total;

interface PatternCanvasProps {
  readonly pattern: Pattern;
  readonly outline: Outline;
  readonly marks: Uint8Array;
  readonly stale: boolean;
}

export function PatternCanvas({ pattern, outline, marks, stale }: PatternCanvasProps) {
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, palette] = [useSize(area), usePalette()];
  const rowName = (row: number) => outline.rowNames[row] ?? `row ${row + 1}`;
  const names = useMemo(() => pattern.variables.map((j) => outline.variables[j] ?? ''), [pattern, outline]);
  const lengths = useMemo(
    () => ({
      rows: longest([...pattern.rows].map((row) => outline.rowNames[row] ?? `row ${row + 1}`)),
      columns: longest(names),
    }),
    [pattern, outline, names],
  );
  const [scroll, setScroll] = useState(WHOLE);
  const layoutAt = (at: Scroll) => layOut(pattern, size, lengths, at);
  const layout = layoutAt(scroll);
  const [hover, selection] = [useStore((state) => state.hover), useStore((state) => state.selection)];
  const chosen = useChoices(({ variable }) => (variable === null ? -1 : names.indexOf(variable)));
  const [pointed, setPointed] = useState(-1);
  const point = usePointing();
  const scale = pixelsPerUnit() * devicePixelRatio;

  useEffect(() => {
    const [selected, hovered] = [
      { rows: rowsOf(selection), column: chosen },
      { rows: rowsOf(hover), column: pointed },
    ];
    const scene = {
      pattern,
      layout,
      marks,
      selected,
      hovered,
      rowName,
      columnName: (column: number) => names[column],
    };
    if (canvas.current) paintPattern(canvas.current, scale, scene, palette);
  });
  const selectedRow = selection?.kind === 'input' ? selection.row : -1;
  const [revealed, setRevealed] = useState({ row: -1, column: -1 });
  if (revealed.row !== selectedRow || revealed.column !== chosen) {
    const row = selectedRow;
    const bounded = row < 0 ? chosen : Math.max(pattern.lower.indexOf(row), pattern.upper.indexOf(row));
    setRevealed({ row, column: chosen });
    setScroll(revealing(layout, pattern.rows.indexOf(row), bounded));
  }

  const move = (factor: number, [x, y]: Point, [dx, dy]: Point) =>
    setScroll((before) => panned(layoutAt(zoomed(layoutAt(before), layoutAt, factor, x, y)), dx, dy));
  const zoom = (factor: number) =>
    move(factor, [layout.left + layout.width / 2, layout.top + layout.height / 2], [0, 0]);
  // The rows of an outdated pattern may be other rows by now.
  const under = (at: Point | null) =>
    at && !stale ? cellAt(pattern, layout, ...at) : { row: -1, column: -1 };
  const gestures = usePatternGestures(canvas, {
    onMove: move,
    onPoint(at) {
      const { row, column } = under(at);
      point(row < 0 ? null : { kind: 'input', row });
      setPointed(column);
    },
    onClick(at) {
      const { row, column } = under(at);
      if (row >= 0) select({ kind: 'input', row });
      else selectVariable(names[column] ?? null);
    },
  });
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const arrow = ARROWS[key];
    if (arrow) move(1, [0, 0], arrow);
    else if (key === '+' || key === '=') zoom(ZOOM_STEP);
    else if (key === '-') zoom(1 / ZOOM_STEP);
    else if (key === '0' || key === 'Home') setScroll(WHOLE);
    else if (/^r$/i.test(key) && outline.rows > 0)
      select({ kind: 'input', row: next(selectedRow, outline.rows, shiftKey) });
    else if (/^v$/i.test(key)) selectVariable(names[next(chosen, names.length, shiftKey)]);
    else return;
    event.preventDefault();
  };

  return (
    <div ref={area} className={styles.pattern} data-stale={stale}>
      <canvas
        ref={canvas}
        role="application"
        aria-roledescription="picture"
        aria-label={`The pattern of the matrix. ${HELP}`}
        tabIndex={0}
        width={Math.round(size.width * scale)}
        height={Math.round(size.height * scale)}
        title={names[pointed]}
        {...gestures}
        onKeyDown={onKeyDown}
      />
      <div className={styles.corner} role="group" aria-label="Picture tools">
        <Button icon={ZoomOut} label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
        <Button icon={ZoomIn} label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
        <Button icon={Scan} label="Fit the matrix" onClick={() => setScroll(WHOLE)} />
      </div>
    </div>
  );
}
