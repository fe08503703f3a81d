/** A point in thousandths of an em, with Y up. The outline curves past it, unless it is a corner. */
export type Point = readonly [x: number, y: number, isCorner?: boolean];

export interface ColorGlyph {
  /** One character, or several that are joined by U+200D. Each of those needs a glyph of its own too. */
  readonly text: string;
  /** From the bottom up: a colour as 0xRRGGBB, and the outline that it fills. */
  readonly layers: readonly (readonly [color: number, outline: readonly Point[]])[];
}

const [EM, ADVANCE, ASCENT, DESCENT] = [1000, 1150, 950, 250];
const BOX = [0, -DESCENT, ADVANCE, ASCENT];
const JOINER = '\u200d';

const u16 = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer).swap16();
const u32 = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer).swap32();
const join = (...parts: (Buffer | string)[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));
const padded = (bytes: Buffer): Buffer => join(bytes, Buffer.alloc(-bytes.length & 3));
const zeros = (count: number): number[] => Array<number>(count).fill(0);

/** Where each part starts, and then where the last ends. */
function offsetsOf(parts: readonly Buffer[], first: number): number[] {
  const offsets = [first];
  parts.forEach(({ length }, at) => offsets.push(offsets[at] + length));
  return offsets;
}

/** A header, a count, an offset for each part, and the parts. */
function listed(header: Buffer, parts: readonly Buffer[]): Buffer {
  const offsets = offsetsOf(parts, header.length + 2 + parts.length * 2).slice(0, -1);
  return join(header, u16(parts.length, ...offsets), ...parts);
}

function contour(points: readonly Point[]): Buffer {
  if (points.length === 0) return Buffer.alloc(0);
  const steps = (axis: 0 | 1): number[] =>
    points.map((point, at) => Math.round(point[axis]) - Math.round(points[at - 1]?.[axis] ?? 0));
  const flags = Buffer.from(points.map(([, , isCorner]) => (isCorner ? 1 : 0)));
  return padded(join(u16(1, ...BOX, points.length - 1, 0), flags, u16(...steps(0), ...steps(1))));
}

/** Each sequence is a glyph, and then the glyphs that it replaces. */
function ligatures(sequences: readonly number[][]): Buffer {
  const subtables = sequences.map(([result, first, ...rest]) => {
    const set = listed(Buffer.alloc(0), [u16(result, rest.length + 1, ...rest)]);
    return join(u16(1, 8 + set.length, 1, 8), set, u16(1, 1, first));
  });
  const scripts = join(u16(1), 'DFLT', u16(8, 4, 0, 0, 0xffff, 1, 0));
  const features = join(u16(1), 'ccmp', u16(8, 0, 1, 0));
  const parts = [scripts, features, listed(Buffer.alloc(0), [listed(u16(4, 0), subtables)])];
  return join(u16(1, 0, ...offsetsOf(parts, 10).slice(0, -1)), ...parts);
}

function names(family: string): Buffer {
  const texts = [family, 'Regular', family, family, 'Version 1', family.replaceAll(' ', '')];
  const parts = texts.map((text) => Buffer.from(text, 'utf16le').swap16());
  const offsets = offsetsOf(parts, 0);
  const records = parts.flatMap(({ length }, at) => [3, 1, 0x409, at + 1, length, offsets[at]]);
  return join(u16(0, parts.length, 6 + records.length * 2, ...records), ...parts);
}

function container(tables: Record<string, Buffer>): Buffer {
  const tags = Object.keys(tables).sort();
  const parts = tags.map((tag) => padded(tables[tag]));
  const offsets = offsetsOf(parts, 12 + tags.length * 16);
  const records = tags.map((tag, at) => {
    let checksum = 0;
    for (let byte = 0; byte < parts[at].length; byte += 4) checksum += parts[at].readUInt32BE(byte);
    return join(tag, u32(checksum, offsets[at], tables[tag].length));
  });
  const log = Math.floor(Math.log2(tags.length));
  const header = u16(1, 0, tags.length, 16 << log, log, tags.length * 16 - (16 << log));
  return join(header, ...records, ...parts);
}

/** A TrueType font with version 0 of the COLR table, which is the colour format that every browser draws. */
export function encodeColorFont(family: string, glyphs: readonly ColorGlyph[]): Buffer {
  // Glyph 0 stands for a missing one. The joiner, the pictures and then all their layers follow.
  const texts = ['', JOINER, ...glyphs.map(({ text }) => text)];
  const layers = glyphs.flatMap((glyph) => glyph.layers);
  // A picture's own outline is never filled, but it gives the bounds of its ink.
  const frame = [0, 1, 3, 2].map((at): Point => [BOX[at & 2], BOX[1 + (at & 1) * 2], true]);
  const outlines = [[], [], ...glyphs.map(() => frame), ...layers.map(([, outline]) => outline)];
  const contours = outlines.map(contour);
  const idsOf = (text: string): number[] => [...text].map((part) => texts.indexOf(part));

  const characters = texts
    .flatMap((text, id) => (idsOf(text).length === 1 ? [[text.codePointAt(0) ?? 0, id]] : []))
    .sort(([a], [b]) => a - b);
  const groups = u32(...characters.flatMap(([code, id]) => [code, code, id]));
  const sequences = texts.map((text, id) => [id, ...idsOf(text)]).filter((ids) => ids.length > 2);
  let layersUsed = 0;
  const pictures = glyphs.flatMap(({ layers: { length } }, at) => {
    layersUsed += length;
    return [2 + at, layersUsed - length, length];
  });
  const colors = layers.map(([rgb]) => Buffer.from([rgb, rgb >> 8, rgb >> 16, 255]));
  const mostPoints = Math.max(...outlines.map(({ length }) => length));

  return container({
    head: u16(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, EM, ...zeros(8), ...BOX, 0, 8, 2, 1, 0),
    hhea: u16(1, 0, ASCENT, -DESCENT, 0, ADVANCE, 0, 0, ADVANCE, 1, ...zeros(7), outlines.length),
    maxp: u16(1, 0, outlines.length, mostPoints, 1, 0, 0, 2, ...zeros(8)),
    'OS/2': join(
      u16(1, ADVANCE, 400, 5, ...zeros(25)),
      'NONE',
      u16(0x40, 0x200d, 0xffff, ASCENT, -DESCENT, 0, ASCENT, DESCENT, 0, 1, 0, 0),
    ),
    hmtx: u16(...outlines.flatMap((_, id) => [texts[id] === JOINER ? 0 : ADVANCE, 0])),
    cmap: join(
      u16(0, 1, 3, 10, 0, 12, 12, 0),
      u32(16 + groups.length, 0, characters.length),
      groups,
    ),
    loca: u32(...offsetsOf(contours, 0)),
    glyf: join(...contours),
    name: names(family),
    post: u16(3, ...zeros(15)),
    GSUB: ligatures(sequences),
    COLR: join(
      u16(0, glyphs.length, 0, 14, 0, 14 + pictures.length * 2, layers.length, ...pictures),
      u16(...layers.flatMap((_, at) => [texts.length + at, at])),
    ),
    CPAL: join(u16(0, colors.length, 1, colors.length, 0, 14, 0), ...colors),
  });
}
