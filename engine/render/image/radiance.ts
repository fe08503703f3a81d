const MAX_SIDE = 16384;
const FORMAT = '32-bit_rle_rgbe';
const NEWLINE = 10;

interface Cursor {
  readonly bytes: Uint8Array;
  offset: number;
}

/** Whether a file starts as a Radiance `.hdr` picture does. */
export function isRadiance(bytes: Uint8Array): boolean {
  return /^#\?(RADIANCE|RGBE)/.test(String.fromCharCode(...bytes.subarray(0, 10)));
}

/**
 * Decodes a Radiance `.hdr` picture to linear RGBA, row by row from the top, with an alpha of 1.
 * Any `EXPOSURE` in the header is divided out, which gives back the original radiance.
 */
export function decodeRadiance(bytes: Uint8Array): {
  width: number;
  height: number;
  data: Float32Array;
} {
  if (!isRadiance(bytes)) {
    throw new TypeError('This is not a Radiance .hdr file, which starts #?RADIANCE or #?RGBE.');
  }
  const cursor = { bytes, offset: 0 };
  const exposure = readHeader(cursor);
  const { width, height, isBottomUp } = readResolution(cursor);

  // Rows are read first, so that a short file fails before its claimed size is allocated.
  const rows = Array.from({ length: height }, () => readRow(cursor, width));
  if (isBottomUp) rows.reverse();

  const scales = Float64Array.from({ length: 256 }, (_, exponent) =>
    exponent === 0 ? 0 : 2 ** (exponent - 136) / exposure,
  );
  const data = new Float32Array(width * height * 4);
  let to = 0;
  for (const row of rows) {
    for (let from = 0; from < row.length; from += 4) {
      const scale = scales[row[from + 3]];
      data[to++] = row[from] * scale;
      data[to++] = row[from + 1] * scale;
      data[to++] = row[from + 2] * scale;
      data[to++] = 1;
    }
  }
  return { width, height, data };
}

/** Checks the format, and returns the product of the exposures. */
function readHeader(cursor: Cursor): number {
  let exposure = 1;
  for (let line = readLine(cursor); line !== ''; line = readLine(cursor)) {
    const [name, value = ''] = line.split('=').map((part) => part.trim());
    if (name === 'FORMAT' && value !== FORMAT) {
      throw new TypeError(`The .hdr file has the format ${quote(value)}. Save it as ${FORMAT}.`);
    }
    if (name === 'EXPOSURE') {
      exposure *= Number(value);
      if (!(exposure > 0 && exposure < Infinity)) {
        throw damaged(`its EXPOSURE must be a positive number, but is ${quote(value)}`);
      }
    }
  }
  return exposure;
}

function readResolution(cursor: Cursor): { width: number; height: number; isBottomUp: boolean } {
  const line = readLine(cursor);
  const match = /^([-+][XY])\s+(\d+)\s+([-+][XY])\s+(\d+)$/.exec(line);
  if (!match) throw damaged(`${quote(line)} is not a size, such as "-Y 256 +X 512"`);
  const [, rowAxis, rowCount, columnAxis, columnCount] = match;
  if (!rowAxis.endsWith('Y') || columnAxis !== '+X') {
    throw new TypeError(
      `The .hdr file has the orientation ${quote(line)}. Save it with rows that run left to right: "-Y height +X width" or "+Y height +X width".`,
    );
  }
  const width = Number(columnCount);
  const height = Number(rowCount);
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
    throw new RangeError(
      `The .hdr file is ${width}×${height}. Resize it so that each side is from 1 to ${MAX_SIDE} pixels.`,
    );
  }
  return { width, height, isBottomUp: rowAxis === '+Y' };
}

/** Reads one scanline as RGBE bytes. Each may be stored either way, whatever the others are. */
function readRow(cursor: Cursor, width: number): Uint8Array {
  const { bytes, offset } = cursor;
  const hasRuns =
    width >= 8 && bytes[offset] === 2 && bytes[offset + 1] === 2 && bytes[offset + 2] < 128;
  return hasRuns ? readChannelRuns(cursor, width) : readPixels(cursor, width);
}

function readChannelRuns(cursor: Cursor, width: number): Uint8Array {
  cursor.offset += 2;
  const length = (readByte(cursor) << 8) | readByte(cursor);
  if (length !== width) throw damaged(`a row has ${length} pixels instead of ${width}`);
  const row = new Uint8Array(width * 4);
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < width;) {
      const code = readByte(cursor);
      const repeats = code > 128;
      const end = x + (repeats ? code - 128 : code);
      if (end === x || end > width) throw damaged('a run is empty or overflows its row');
      const repeated = repeats ? readByte(cursor) : 0;
      for (; x < end; x++) row[x * 4 + channel] = repeats ? repeated : readByte(cursor);
    }
  }
  return row;
}

function readPixels(cursor: Cursor, width: number): Uint8Array {
  const row = new Uint8Array(width * 4);
  let runScale = 1;
  for (let at = 0; at < row.length;) {
    for (let channel = 0; channel < 4; channel++) row[at + channel] = readByte(cursor);
    if (row[at] !== 1 || row[at + 1] !== 1 || row[at + 2] !== 1) {
      at += 4;
      runScale = 1;
      continue;
    }
    // In older files, 1, 1, 1, n repeats the last pixel. Several in a row are digits in base 256.
    const end = at + row[at + 3] * runScale * 4;
    if (at === 0 || !(end <= row.length)) throw damaged('a run starts or overflows its row');
    for (; at < end; at++) row[at] = row[at - 4];
    runScale *= 256;
  }
  return row;
}

function readLine(cursor: Cursor): string {
  const end = cursor.bytes.indexOf(NEWLINE, cursor.offset);
  if (end < 0) throw truncated();
  const line = new TextDecoder().decode(cursor.bytes.subarray(cursor.offset, end));
  cursor.offset = end + 1;
  return line.trim();
}

function readByte(cursor: Cursor): number {
  if (cursor.offset >= cursor.bytes.length) throw truncated();
  return cursor.bytes[cursor.offset++];
}

function quote(text: string): string {
  return JSON.stringify(text.slice(0, 40));
}

function truncated(): Error {
  return new RangeError('The .hdr file is truncated. Download or export it again.');
}

function damaged(reason: string): Error {
  return new TypeError(`The .hdr file is damaged: ${reason}. Download or export it again.`);
}
