import { FONTS } from '../../ui/theme/palette.ts';
import { pathData, rounded, TEXT_STYLES, type Figure } from '../figure/figure.ts';

/** XML has no way to write most control characters or half a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escaped(String(value))}"`))
    .join(' ');
}

export function writeSvg({ width, height, background, shapes, texts }: Figure, title: string): string {
  const paths = shapes.map((shape) => {
    const { name, fill = 'none', stroke, dash, opacity } = shape;
    const paint = {
      fill,
      stroke,
      'stroke-width': shape.width && rounded(shape.width),
      'stroke-dasharray': dash?.join(' '),
    };
    return `<path ${attributes({ class: name, ...paint, opacity: opacity && rounded(opacity), d: pathData(shape) })}/>`;
  });
  const labels = texts.map(({ text, at, colour, kind }) => {
    const { size, weight, italic } = TEXT_STYLES[kind];
    const font = { 'font-size': size, 'font-weight': weight, 'font-style': italic ? 'italic' : undefined };
    return `<text ${attributes({ x: rounded(at[0]), y: rounded(at[1] + 0.35 * size), fill: colour, ...font })}>${escaped(text)}</text>`;
  });
  const size = { width: rounded(width), height: rounded(height) };
  const halo = { stroke: background, 'stroke-width': 3, 'stroke-opacity': 0.8, 'paint-order': 'stroke' };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${attributes({ ...size, viewBox: `0 0 ${size.width} ${size.height}` })} stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escaped(title)}</title>`,
    `<rect ${attributes({ ...size, fill: background })}/>`,
    ...paths,
    `<g ${attributes({ 'font-family': FONTS.sans, 'text-anchor': 'middle', ...halo })}>`,
    ...labels,
    '</g>',
    '</svg>\n',
  ].join('\n');
}
