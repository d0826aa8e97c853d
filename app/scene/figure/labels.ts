import type { Pixel } from '../camera.ts';
import type { Size } from '../../ui/use-size.ts';
import { TEXT_STYLES, type PlacedText, type Text } from './figure.ts';

export interface LabelRequest extends Text {
  /** What the text belongs to, and other places that would serve. */
  readonly anchors: readonly Pixel[];
  /** The side on which it would best sit. */
  readonly way: Pixel;
  readonly gap: number;
  /** It means something else on any other side, as a tick does. */
  readonly fixed?: boolean;
}

type Box = readonly [left: number, top: number, right: number, bottom: number];

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
const ORDER = { axis: 0, strong: 1, tick: 2, note: 3 };
const MAX_LENGTH = 48;
const MAX_PLACED = 400;

function shortened(text: string): string {
  const letters = [...text];
  return letters.length > MAX_LENGTH ? `${letters.slice(0, MAX_LENGTH - 1).join('')}…` : text;
}

/** An estimate, so that exports need no browser to measure text. */
function halfSize({ text, kind }: Text): Pixel {
  const { size } = TEXT_STYLES[kind];
  const narrow = text.match(/[ ,.()/1il]/g)?.length ?? 0;
  return [(size * (0.62 * text.length - 0.27 * narrow)) / 2 + 2, size * 0.62];
}

const overlap = (a: Box, b: Box) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

function* placesFor(request: LabelRequest, [halfWidth, halfHeight]: Pixel): Generator<Box> {
  for (const turn of request.fixed ? [0] : TURNS) {
    const angle = Math.atan2(request.way[1], request.way[0]) + turn;
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const longer = Math.max(Math.abs(dx), Math.abs(dy));
    for (const [x, y] of request.anchors) {
      const cx = x + dx * request.gap + (dx / longer) * halfWidth;
      const cy = y + dy * request.gap + (dy / longer) * halfHeight;
      yield [cx - halfWidth, cy - halfHeight, cx + halfWidth, cy + halfHeight];
    }
  }
}

/** The most important first, each in the first free place. A text that finds none is left out. */
export function placeTexts(
  labelRequests: readonly LabelRequest[],
  dots: readonly Pixel[],
  size: Size,
): PlacedText[] {
  const taken = dots.slice(0, MAX_PLACED).map(([x, y]): Box => [x - 3, y - 3, x + 3, y + 3]);
  const placed: PlacedText[] = [];
  const heard = new Set<string>();
  for (const request of labelRequests
    .toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind])
    .slice(0, MAX_PLACED)) {
    // A highlighted vertex asks for the label that it has anyway.
    const key = `${request.anchors[0].join()} ${request.text}`;
    if (heard.has(key)) continue;
    heard.add(key);
    // Cutting a tick short would change its value.
    const text = {
      text: request.fixed ? request.text : shortened(request.text),
      colour: request.colour,
      kind: request.kind,
    };
    for (const box of placesFor(request, halfSize(text))) {
      if (box[0] < 0 || box[1] < 0 || box[2] > size.width || box[3] > size.height) continue;
      if (taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      placed.push({ ...text, at: [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2] });
      break;
    }
  }
  return placed;
}
