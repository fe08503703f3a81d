// Plain encoders for two block formats. Each turns 4×4 texels, row by row from 0 to 255, into 8 bytes.
import {
  KHR_DF_MODEL_ETC2,
  VK_FORMAT_BC1_RGB_SRGB_BLOCK,
  VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK,
  type VKFormat,
} from 'ktx-parse';
import { addScaled, dot, mix, scale, type Triple } from './shading.ts';

export interface BlockCodec {
  readonly vkFormat: VKFormat;
  /** How the Khronos Data Format descriptor names the format, and its one channel. */
  readonly colorModel: number;
  readonly channel: number;
  encode(texels: readonly Triple[]): Uint8Array;
}

const each = (make: (channel: number) => number): Triple => [make(0), make(1), make(2)];
const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

function squaredDistance(a: Triple, b: Triple): number {
  const difference = addScaled(a, b, -1);
  return dot(difference, difference);
}

function least<T extends { error: number }>(choices: readonly T[]): T {
  return choices.reduce((best, next) => (next.error < best.error ? next : best));
}

/** The nearest colour of the palette for each texel. */
function match(
  texels: readonly Triple[],
  palette: readonly Triple[],
): { indices: number[]; error: number } {
  const picks = texels.map((texel) =>
    least(palette.map((color, index) => ({ index, error: squaredDistance(texel, color) }))),
  );
  return {
    indices: picks.map(({ index }) => index),
    error: picks.reduce((sum, { error }) => sum + error, 0),
  };
}

function furthestPair(texels: readonly Triple[]): Triple[] {
  const pairs = texels.flatMap((a) => texels.map((b) => ({ a, b, error: -squaredDistance(a, b) })));
  const { a, b } = least(pairs);
  return [a, b];
}

/** Two 5:6:5 colours, and for each texel one of four steps between them. */
function encodeBc1(texels: readonly Triple[]): Uint8Array {
  const most = [31, 63, 31];
  const [high, low] = furthestPair(texels)
    .map((color) => {
      const [r, g, b] = each((at) => Math.round((color[at] * most[at]) / 255));
      return {
        bits: (r << 11) | (g << 5) | b,
        color: each((at) => ([r, g, b][at] * 255) / most[at]),
      };
    })
    .sort((a, b) => b.bits - a.bits);
  // With equal ends index 3 would be transparent, but then every texel takes index 0.
  const steps = high.bits === low.bits ? [0] : [0, 1, 1 / 3, 2 / 3];
  const { indices } = match(
    texels,
    steps.map((step) => mix(high.color, low.color, step)),
  );
  const block = Buffer.alloc(8);
  block.writeUint16LE(high.bits, 0);
  block.writeUint16LE(low.bits, 2);
  block.writeInt32LE(
    indices.reduce((bits, index, at) => bits | (index << (2 * at)), 0),
    4,
  );
  return block;
}

/** The first word of an ETC2 block, and an index for each texel. */
interface EtcBlock {
  head: number;
  indices: number[];
  error: number;
}

const ETC_SHIFTS = [
  [2, 8],
  [5, 17],
  [9, 29],
  [13, 42],
  [18, 60],
  [24, 80],
  [33, 106],
  [47, 183],
];
const ETC_DISTANCES = [3, 6, 11, 16, 23, 32, 41, 64];

const shifted = (color: Triple, by: number): Triple => each((at) => clamp(color[at] + by, 0, 255));
const quantize = (color: Triple, most: number): Triple =>
  each((at) => Math.round((color[at] * most) / 255));
const mean = (colors: readonly Triple[]): Triple =>
  colors.reduce((sum, color) => addScaled(sum, color, 1 / colors.length), [0, 0, 0]);

/** Two halves, each one colour that its texels lighten or darken. It suits smooth areas. */
function etcHalves(texels: readonly Triple[], flip: number): EtcBlock {
  const halfOf = (at: number): number => (flip ? at >> 3 : (at >> 1) & 1);
  const halves = [0, 1].map((half) => texels.filter((_, at) => halfOf(at) === half));
  const [first, wanted] = halves.map((half) => quantize(mean(half), 31));
  const delta = each((at) => clamp(wanted[at] - first[at], -4, 3));
  const fits = [first, addScaled(first, delta, 1)].map((base, half) =>
    least(
      ETC_SHIFTS.map(([small, large], table) => {
        const color = each((at) => (base[at] << 3) | (base[at] >> 2));
        const palette = [small, large, -small, -large].map((by) => shifted(color, by));
        return { table, ...match(halves[half], palette) };
      }),
    ),
  );
  const [r, g, b] = each((at) => (first[at] << 3) | (delta[at] & 7));
  return {
    head: (r << 24) | (g << 16) | (b << 8) | (fits[0].table << 5) | (fits[1].table << 2) | 2 | flip,
    indices: texels.map((_, at) => fits[halfOf(at)].indices.shift() as number),
    error: fits[0].error + fits[1].error,
  };
}

/** The T mode: one colour alone, and another with a lighter and a darker copy. It suits edges. */
function etcTwoColors(texels: readonly Triple[], ends: readonly Triple[]): EtcBlock {
  const sides = match(texels, ends).indices;
  const [lone, base] = ends.map((end, side) =>
    quantize(mean([end, ...texels.filter((_, at) => sides[at] === side)]), 15),
  );
  const { step, indices, error } = least(
    ETC_DISTANCES.map((by, step) => {
      const palette = [by, 0, -by].map((shift) => shifted(scale(base, 17), shift));
      return { step, ...match(texels, [scale(lone, 17), ...palette]) };
    }),
  );
  // The spare bits make red overflow when it is read as a colour and a delta, which marks this mode.
  const [upper, lower] = [lone[0] >> 2, lone[0] & 3];
  const red = (upper << 3) | lower | (upper + lower < 4 ? 0x04 : 0xe0);
  const rest = [lone[1], lone[2], ...base].reduce((bits, nibble) => (bits << 4) | nibble);
  return { head: (red << 24) | (rest << 4) | ((step >> 1) << 2) | 2 | (step & 1), indices, error };
}

function encodeEtc2(texels: readonly Triple[]): Uint8Array {
  const ends = furthestPair(texels);
  const { head, indices } = least([
    etcHalves(texels, 0),
    etcHalves(texels, 1),
    etcTwoColors(texels, ends),
    etcTwoColors(texels, ends.toReversed()),
  ]);
  // Indices go column by column, with their high bits in one half of the word.
  const tail = indices.reduce(
    (bits, index, at) =>
      bits | ((((index >> 1) << 16) | (index & 1)) << ((at & 3) * 4 + (at >> 2))),
    0,
  );
  const block = Buffer.alloc(8);
  block.writeInt32BE(head, 0);
  block.writeInt32BE(tail, 4);
  return block;
}

export const BC1: BlockCodec = {
  vkFormat: VK_FORMAT_BC1_RGB_SRGB_BLOCK,
  colorModel: 128,
  channel: 0,
  encode: encodeBc1,
};

export const ETC2: BlockCodec = {
  vkFormat: VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK,
  colorModel: KHR_DF_MODEL_ETC2,
  channel: 2,
  encode: encodeEtc2,
};
