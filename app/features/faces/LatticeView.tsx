import type { Point2D } from '../../../engine/drawing/layout/plane.ts';
import { useHighlight } from '../../core/use-highlight.ts';
import { select } from '../../core/store.ts';
import { clamp } from '../../core/camera.ts';
import type { Size } from '../../ui/use-size.ts';
import type { LatticeDrawing } from './worker/lattice.ts';
import styles from './graph.module.css';
import { ARROWS, linkTo, litFaces, type LitFaces } from './linking.ts';
import { Sheet } from './Sheet.tsx';

const MARGIN = { left: 46, right: 14, y: 24 };
const DIGIT_WIDTH = 6.6;
const widthOf = (label: string) =>
  Math.max(20, 10 + DIGIT_WIDTH * (label.length - (label.split(',').length - 1) / 2));

/** Left and right stay on a level; up and down follow a cover. */
function followKey({ faces, levels }: LatticeDrawing, own: number | undefined, key: string): boolean {
  const arrow = ARROWS[key];
  if (!arrow) return false;
  const level = levels.find((level) => own !== undefined && level.includes(own));
  const next =
    own === undefined || !level
      ? levels.at(1)?.[0]
      : arrow[0] === 0
        ? faces[own][arrow[1] < 0 ? 'above' : 'below'].at(0)
        : level.at((level.indexOf(own) + arrow[0]) % level.length);
  if (next !== undefined && faces[next].target) select(faces[next].target);
  return true;
}

export function LatticeView({ drawing }: { readonly drawing: LatticeDrawing }) {
  const { faces, levels, side } = drawing;
  const selected = litFaces(drawing, useHighlight('selection'));
  const hovered = litFaces(drawing, useHighlight('hover'));

  const draw = ({ width, height }: Size) => {
    const room = width - MARGIN.left - MARGIN.right;
    const widest = Math.max(...levels.map(({ length }) => length));
    const rise = Math.min(110, (height - 2 * MARGIN.y) / Math.max(1, levels.length - 1));
    const rows = levels.map((level, rank) => ({
      level,
      y: height / 2 + rise * ((levels.length - 1) / 2 - rank),
      gap: Math.min(110, (room * (0.7 + (0.3 * level.length) / widest)) / level.length),
    }));
    const positions: Point2D[] = [];
    for (const { level, y, gap } of rows) {
      level.forEach(
        (face, place) =>
          (positions[face] = [MARGIN.left + room / 2 + gap * (place - (level.length - 1) / 2), y]),
      );
    }
    const covers = (among?: LitFaces['related']) =>
      [...(among ?? faces.keys())]
        .flatMap((face) =>
          faces[face].above
            .filter((upper) => !among || among.has(upper))
            .map((upper) => `M${positions[face].join()}L${positions[upper].join()}`),
        )
        .join('');
    return (
      <>
        <path className={styles.covers} d={covers()} opacity={clamp(6 / Math.sqrt(faces.length), 0.2, 0.8)} />
        <path className={styles.covers} d={covers(hovered.related)} data-lit="hover" />
        <path className={styles.covers} d={covers(selected.related)} data-lit="selection" />
        {rows.map(({ level, y, gap }, rank) => {
          const labelled = level.every((face) => widthOf(faces[face].label) + 2 <= gap);
          return (
            <g key={rank}>
              <text className={styles.rank} x={8} y={y}>
                dim {String(faces[level[0]].dimension).replace('-', '−')}
              </text>
              {level.map((face) => {
                const { label, target, bounded, dimension } = faces[face];
                const [w, h] = labelled
                  ? [widthOf(label), 20]
                  : [clamp(gap - 2, 2, 12), clamp(gap - 2, 7, 12)];
                const lit = selected.related.has(face)
                  ? 'selection'
                  : hovered.related.has(face)
                    ? 'hover'
                    : undefined;
                return (
                  <g
                    key={face}
                    className={styles.node}
                    transform={`translate(${positions[face].join(' ')})`}
                    data-face={dimension}
                    data-unbounded={!bounded || undefined}
                    data-lit={lit}
                    data-own={face === selected.own || undefined}
                    {...linkTo(target)}
                  >
                    <rect x={-w / 2} y={-h / 2} width={w} height={h} rx={Math.min(w, h) / 2} />
                    {labelled && <text fontSize={10.5}>{label}</text>}
                  </g>
                );
              })}
            </g>
          );
        })}
      </>
    );
  };
  const unbounded = faces.some(({ bounded }) => !bounded) ? ' Dashed faces are unbounded.' : '';
  const caption =
    faces.length === 1
      ? 'The empty set is its own only face.'
      : `Where there is room, a face ${drawing.hasNamedFacets ? 'has its row’s name, or ' : ''}lists its generators, as rows of the ${side === 'input' ? 'text' : 'result'}.${unbounded}`;
  return (
    <Sheet
      wide
      label="Face lattice. Arrow keys select a face."
      caption={caption}
      onKey={(key) => followKey(drawing, selected.own, key)}
    >
      {draw}
    </Sheet>
  );
}
