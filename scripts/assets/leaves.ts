import sharp, { type Sharp } from 'sharp';
import { hash } from './noise.ts';
import { lerp } from './shading.ts';

const SIDE = 256;
const PAIRS = 14;

/** A fern frond that grows from the middle of the bottom edge. */
export async function leaves(): Promise<Sharp> {
  const pixels = await sharp(Buffer.from(frond())).ensureAlpha().raw().toBuffer();
  bleed(pixels);
  return sharp(pixels, { raw: { width: SIDE, height: SIDE, channels: 4 } });
}

const stemAt = (t: number): [number, number] => [128 - 22 * t + 38 * t ** 3, 256 - 234 * t];

function frond(): string {
  const leaflets = Array.from({ length: PAIRS * 2 }, (_, index) => {
    const side = index % 2 === 0 ? 1 : -1;
    const rank = index / (PAIRS * 2 - 1);
    const t = lerp(0.1, 0.95, rank * (1.3 - 0.3 * rank));
    const length =
      lerp(138, 12, rank) * Math.min(1, 0.72 + rank * 1.3) * lerp(0.95, 1, hash(index, 0, 1));
    const lean = Math.atan2(-22 + 114 * t * t, 234) * (180 / Math.PI);
    const angle = lean + side * lerp(86, 52, rank) - 90;
    return `<g transform="translate(${stemAt(t)}) rotate(${angle}) scale(1 ${side})">${leaflet(length, rank)}</g>`;
  });
  const edge = (side: number): number[][] =>
    Array.from({ length: 33 }, (_, step) => {
      const [x, y] = stemAt(step / 32);
      return [x + side * lerp(2.8, 0.8, step / 32), y];
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">
    ${leaflets.join('')}
    <g transform="translate(${stemAt(0.99)}) rotate(-70)">${leaflet(14, 1)}</g>
    <polygon points="${[...edge(-1), ...edge(1).reverse()]}" fill="#8aa83f"/>
  </svg>`;
}

/** A curved rib along +X, with lobes on both sides. `youth` is 1 at the frond's tip. */
function leaflet(length: number, youth: number): string {
  const count = Math.max(3, Math.round(length / 8));
  const ribAt = (t: number): number[] => [length * t, -0.13 * length * t * t];
  const lobes = Array.from({ length: count * 2 }, (_, index) => {
    const side = index % 2 === 0 ? 1 : -1;
    const t = (index + 0.5) / (count * 2 + 1);
    const size = (3.5 + length * 0.085) * (1 - 0.68 * t ** 1.6);
    const hue = lerp(128, 88, youth * 0.6 + t * 0.4);
    const lightness = 29 + 9 * youth + 10 * t - 3 * side + 4 * hash(index, count, 2);
    return `<path transform="translate(${ribAt(t)}) rotate(${side * lerp(62, 34, t) - 15 * t}) scale(${size} ${Math.max(size * 1.1, 8)})"
      d="M0 -0.2C0.4 -0.4 0.9 -0.22 1.05 0C0.9 0.22 0.4 0.4 0 0.2Z" fill="hsl(${Math.round(hue)}, 52%, ${Math.round(lightness)}%)"/>`;
  });
  return `${lobes.join('')}<path d="M0 0Q${length / 2} 0 ${ribAt(1)}" fill="none" stroke="#86b54a" stroke-width="1.6" stroke-linecap="round"/>`;
}

/** Spreads colour into the transparent texels, so that filtering leaves no dark fringe. */
function bleed(pixels: Uint8Array): void {
  const texels = Array.from({ length: SIDE * SIDE }, (_, texel) => texel);
  // A set's loop also visits what is added to it, which makes this a breadth-first fill.
  const coloured = new Set(texels.filter((texel) => pixels[texel * 4 + 3] >= 64));
  for (const texel of coloured) {
    const x = texel % SIDE;
    for (const next of [
      texel - SIDE,
      texel + SIDE,
      x > 0 ? texel - 1 : -1,
      x < SIDE - 1 ? texel + 1 : -1,
    ]) {
      if (next < 0 || next >= texels.length || coloured.has(next)) continue;
      pixels.copyWithin(next * 4, texel * 4, texel * 4 + 3);
      coloured.add(next);
    }
  }
}
