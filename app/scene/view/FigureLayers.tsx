import { memo } from 'react';
import { pathData, rounded, TEXT_STYLES, type PlacedText, type PaintedPaths } from '../figure/figure.ts';

export const Shapes = memo(function Shapes({ shapes }: { readonly shapes: readonly PaintedPaths[] }) {
  return shapes.map((shape, index) => (
    <path
      key={index}
      data-shows={shape.name}
      d={pathData(shape)}
      fill={shape.fill ?? 'none'}
      stroke={shape.stroke}
      strokeWidth={shape.width}
      strokeDasharray={shape.dash?.join(' ')}
      fillOpacity={shape.opacity}
      strokeOpacity={shape.opacity}
    />
  ));
});

export function Texts({ texts }: { readonly texts: readonly PlacedText[] }) {
  return texts.map(({ text, at, colour, kind, hint }, index) => {
    const label = (
      <text
        key={index}
        data-text={kind}
        x={rounded(at[0])}
        y={rounded(at[1])}
        fill={colour}
        fontSize={TEXT_STYLES[kind].size}
        fontWeight={TEXT_STYLES[kind].weight}
        fontStyle={TEXT_STYLES[kind].italic ? 'italic' : undefined}
      >
        {text}
      </text>
    );
    return hint === undefined ? (
      label
    ) : (
      <g key={index} data-hinted>
        <title>{hint}</title>
        {label}
      </g>
    );
  });
}
