import * as vec from '../../../engine/numbers/float-vectors.ts';
import type { Size } from '../../ui/use-size.ts';
import { isOnScreen, type Pixel } from '../camera.ts';
import { halfSize, type PlacedText, type Text } from './figure.ts';
import { gathered } from './gather.ts';

export interface LabelRequest extends Text {
  /** What the text belongs to, and other places that would serve. */
  readonly anchors: readonly Pixel[];
  /** The side on which it would best sit. */
  readonly way: Pixel;
  readonly gap: number;
  /** It means something else on any other side, as a tick does. */
  readonly fixed?: boolean;
}

/** Requests that share one label, which sits where the first of them asks. */
type Group = LabelRequest[];

type Box = readonly [left: number, top: number, right: number, bottom: number];

const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
const ORDER = { axis: 0, strong: 1, tick: 2, note: 3 };
/** In pixels. Nobody could tell which of two labels belongs to which of two points that are nearer than this. */
const CROWDED = 9;
/** In pixels: how much farther out a label may sit, rather than join another. A bare number must stay by its dot. */
const STRETCHES = [0, 16];
const MAX_NUMERAL = 6;
/** Any further labels join those nearest to them. */
const MAX_LABELS = 400;

const isOfAxes = ({ kind }: Text) => kind === 'tick' || kind === 'axis';
const overlap = (a: Box, b: Box) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** The boxes that are taken, listed under each horizontal band that they meet. */
class Taken {
  readonly #bands: Box[][] = [];

  #bandsOf([, top, , bottom]: Box): Box[][] {
    const bands = [];
    for (let i = Math.max(0, top >> 4); i <= bottom >> 4; i++) bands.push((this.#bands[i] ??= []));
    return bands;
  }

  add(box: Box): void {
    for (const band of this.#bandsOf(box)) band.push(box);
  }

  meets(box: Box): boolean {
    return this.#bandsOf(box).some((band) => band.some((other) => overlap(box, other)));
  }
}

function* placesFor(request: LabelRequest, [halfWidth, halfHeight]: Pixel, { width }: Size): Generator<Box> {
  const reaches = request.kind === 'strong' || (request.kind === 'note' && request.text.length > MAX_NUMERAL);
  for (const stretch of reaches ? STRETCHES : [0]) {
    for (const turn of request.fixed ? [0] : TURNS) {
      const angle = Math.atan2(request.way[1], request.way[0]) + turn;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      const longer = Math.max(Math.abs(dx), Math.abs(dy));
      for (const [x, y] of request.anchors) {
        let cx = x + dx * (request.gap + stretch) + (dx / longer) * halfWidth;
        const cy = y + dy * (request.gap + stretch) + (dy / longer) * halfHeight;
        // Above or below its anchor, a long label slides along to stay in view.
        if (stretch > 0 && Math.abs(dy) > 0.5)
          cx = Math.max(halfWidth + 1, Math.min(width - halfWidth - 1, cx));
        yield [cx - halfWidth, cy - halfHeight, cx + halfWidth, cy + halfHeight];
      }
    }
  }
}

/** Each in the first free place, clear of the dots if it can be. Undefined for a group that finds none. */
function layOut(groups: readonly Group[], dots: readonly Pixel[], size: Size): (PlacedText | undefined)[] {
  const [texts, marks] = [new Taken(), new Taken()];
  for (const [x, y] of dots.slice(0, MAX_LABELS)) marks.add([x - 3, y - 3, x + 3, y + 3]);
  return groups.map((group, index) => {
    if (index >= MAX_LABELS) return undefined;
    const text = gathered(group, isOfAxes(group[0]) ? Infinity : size.width);
    let found: Box | undefined;
    for (const box of placesFor(group[0], halfSize(text), size)) {
      if (box[0] < 0 || box[1] < 0 || box[2] > size.width || box[3] > size.height || texts.meets(box))
        continue;
      const isClear = !marks.meets(box);
      if (isClear || (!found && !isOfAxes(group[0]))) found = box;
      if (isClear) break;
    }
    if (!found) return undefined;
    texts.add(found);
    return { ...text, at: [(found[0] + found[2]) / 2, (found[1] + found[3]) / 2] };
  });
}

function gapBetween({ anchors: [a] }: LabelRequest, { anchors: [b] }: LabelRequest): number {
  const offset = vec.subtract(a, b);
  return Math.sqrt(vec.dot(offset, offset));
}

function nearest(request: LabelRequest, groups: readonly Group[]): Group | undefined {
  let [found, least]: [Group | undefined, number] = [undefined, Infinity];
  for (const group of groups) {
    const gap = gapBetween(request, group[0]);
    if (gap < least) [found, least] = [group, gap];
  }
  return found;
}

/** The most important first, without repeats, and with the notes of points that fall together as one group. */
function groupsOf(requests: readonly LabelRequest[], size: Size): Group[] {
  const groups: Group[] = [];
  const notes: Group[] = [];
  const heard = new Set<string>();
  for (const request of requests.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind])) {
    // A highlighted vertex asks for the label that it has anyway, or for its number and more.
    const place = request.anchors[0].join();
    if (heard.has(`${place} ${request.text}`)) continue;
    heard.add(`${place} ${request.text}`).add(`${place} ${request.text.split(': ')[0]}`);
    if (!isOfAxes(request) && !request.anchors.some((at) => isOnScreen(size, at, 10))) continue;
    const isNote = request.kind === 'note' && request.anchors.length === 1;
    const neighbour = isNote ? nearest(request, notes) : undefined;
    if (neighbour && gapBetween(request, neighbour[0]) < CROWDED) neighbour.push(request);
    else {
      groups.push([request]);
      if (isNote && notes.length < MAX_LABELS) notes.push(groups[groups.length - 1]);
    }
  }
  return groups;
}

/**
 * No two texts overlap. A tick that finds no room is left out; any other label joins the nearest that has room,
 * of its own kind if there is one. That one grows, so all are placed again. Each round leaves fewer groups.
 */
export function placeTexts(
  requests: readonly LabelRequest[],
  dots: readonly Pixel[],
  size: Size,
): PlacedText[] {
  for (let groups = groupsOf(requests, size); ;) {
    const placed = layOut(groups, dots, size);
    const hosts = groups.filter(([first], i) => placed[i] && !isOfAxes(first));
    const homeless = groups.filter(([first], i) => !placed[i] && !isOfAxes(first));
    if (homeless.length === 0 || hosts.length === 0) return placed.filter((text) => text !== undefined);
    const [strong, notes] = ['strong', 'note'].map((kind) => hosts.filter(([first]) => first.kind === kind));
    for (const group of homeless) {
      const host = nearest(group[0], group[0].kind === 'strong' ? strong : notes) ?? nearest(group[0], hosts);
      host?.push(...group);
    }
    groups = groups.filter(([first], i) => placed[i] || isOfAxes(first));
  }
}
