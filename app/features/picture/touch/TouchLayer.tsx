import { useEffect } from 'react';
import { countPieces } from '../../../../engine/drawing/packed.ts';
import type { Kind } from '../../../../engine/model/representation.ts';
import { useStore } from '../../../core/store.ts';
import type { Target } from '../../../core/target.ts';
import { useRowNames } from '../../../core/use-row-names.ts';
import { ConstraintGrip, PointGrip, type GripProps } from './Grips.tsx';
import { Pen } from './Pen.tsx';
import { useTouch } from '../../../core/touch.ts';

interface TouchLayerProps extends Omit<GripProps, 'row' | 'name' | 'selected'> {
  readonly inputKind: Kind;
  readonly penDown: boolean;
  readonly decimals: boolean;
}

/** Among more points than this, a press meant to turn a solid would too often take hold of one. */
const MAX_HOVER_GRIPS = 40;

const inputRow = (target: Target | null) => (target?.kind === 'input' ? target.row : null);

/** The handles of the selected and the hovered row, and the pen. */
export default function TouchLayer({ inputKind, penDown, decimals, ...shared }: TouchLayerProps) {
  const { view, space, drawing } = shared;
  const selected = useStore((state) => inputRow(state.selection));
  const hovered = useStore((state) => inputRow(state.hover));
  const names = useRowNames();
  const dragged = useTouch((touch) => touch.dragged);
  useEffect(() => () => useTouch.setState({ dragged: null }), []);
  // Facets are what one takes hold of to turn a solid, so a facet has to be selected before it slides.
  const onHover =
    view.dimension < 3 || (inputKind === 'V' && countPieces(drawing, 'dots') <= MAX_HOVER_GRIPS);
  const rows = new Set([selected, dragged, onHover ? hovered : null].filter((row) => row !== null));
  const Grip = inputKind === 'V' ? PointGrip : ConstraintGrip;
  return (
    <>
      {/* In a fixed order: an element that is moved in the page loses the pointer. */}
      {[...rows]
        .sort((a, b) => a - b)
        .map((row) => (
          <Grip
            key={row}
            row={row}
            name={names[row] ?? `row ${row + 1}`}
            selected={row === selected}
            {...shared}
          />
        ))}
      {penDown && (
        <Pen {...{ view, decimals }} frame={space.frame} resting={hovered !== null || dragged !== null} />
      )}
    </>
  );
}
