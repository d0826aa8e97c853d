import { Batches } from '../../scene/figure/figure.ts';
import { addGlyph } from '../../scene/figure/glyphs.ts';
import { STYLES } from '../../scene/figure/styles.ts';
import { Shapes } from '../../scene/view/FigureLayers.tsx';
import { usePalette } from '../../ui/theme/theme.ts';
import type { Key } from './worker/step.ts';
import styles from './stage.module.css';

/** A sample of how the picture draws a role. */
export function Swatch({ role, shape }: Omit<Key, 'text'>) {
  const palette = usePalette();
  const { colour, fill, glyph, radius, width, dash } = STYLES[role];
  const glyphs = new Batches();
  addGlyph(glyphs, `key-${role}`, glyph, [10, 10], {
    colour: palette[colour],
    background: palette.canvas,
    radius: Math.min(radius, 5),
  });
  return (
    <svg aria-hidden viewBox="0 0 20 20" className={styles.swatch}>
      {shape === 'dot' && <Shapes shapes={glyphs.shapes} />}
      {shape === 'line' && (
        <path d="M1 10H19" stroke={palette[colour]} strokeWidth={width} strokeDasharray={dash?.join(' ')} />
      )}
      {shape === 'area' && (
        <path
          d="M3 15L6 4H17L14 15Z"
          fill={palette[fill ?? colour]}
          fillOpacity={0.5}
          stroke={palette[colour]}
        />
      )}
    </svg>
  );
}
