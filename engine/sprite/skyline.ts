import type { SheetFrame } from './sheet.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Packing extends Size {
  /** One for each size, in the order given. */
  readonly places: readonly SheetFrame[];
}

/** Each side is a multiple of this where it can be, so that four mip levels halve it evenly. */
const GRAIN = 16;

/** Places rectangles without overlap in a roughly square area, if one of at most `most` a side will do. */
export function packRectangles(sizes: readonly Size[], most: number): Packing | undefined {
  const rounded = (side: number): number => Math.min(Math.ceil(side / GRAIN) * GRAIN, most);
  const area = sizes.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = sizes.reduce((side, { width }) => Math.max(side, width), 1);
  if (widest > most || area > most * most) return undefined;
  for (let width = rounded(Math.max(widest, Math.sqrt(area))); ; width = rounded(width * 1.1)) {
    const places = stack(sizes, width);
    const height = places.reduce((side, place) => Math.max(side, place.y + place.height), 1);
    if (height <= most) return { width, height: rounded(height), places };
    if (width === most) return undefined;
  }
}

/** Tallest first, each goes where its top is nearest to the area's. */
function stack(sizes: readonly Size[], limit: number): SheetFrame[] {
  // How far down each stretch is filled. A stretch runs to the next one's x.
  const skyline = [
    { x: 0, y: 0 },
    { x: limit, y: Infinity },
  ];
  const places = new Array<SheetFrame>(sizes.length);
  const order = [...sizes.keys()].sort(
    (a, b) => sizes[b].height - sizes[a].height || sizes[b].width - sizes[a].width,
  );
  for (const index of order) {
    const { width, height } = sizes[index];
    let best = { first: 0, next: 0, y: Infinity };
    for (let first = 0; skyline[first].x + width <= limit; first++) {
      let [next, y] = [first, 0];
      while (skyline[next].x < skyline[first].x + width) y = Math.max(y, skyline[next++].y);
      if (y < best.y) best = { first, next, y };
    }
    const { first, next, y } = best;
    const { x } = skyline[first];
    const rest = x + width < skyline[next].x ? [{ x: x + width, y: skyline[next - 1].y }] : [];
    skyline.splice(first, next - first, { x, y: y + height }, ...rest);
    places[index] = { x, y, width, height };
  }
  return places;
}
