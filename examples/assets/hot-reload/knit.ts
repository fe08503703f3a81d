import type { AssetFile } from 'covey';

const YARNS = new Map([
  ['.', '#c92a3a'],
  ['#', '#fff4e0'],
  ['o', '#ffc53d'],
  ['+', '#14756b'],
]);
const SIZE = 384;

/** Draws a chart with a letter for each stitch, as a square that tiles. */
export function knit(file: AssetFile): ImageData {
  const rows = file.text().trim().split('\n');
  const columns = Math.max(1, ...rows.map((row) => row.length));
  const pen = new OffscreenCanvas(SIZE, SIZE).getContext('2d', {
    willReadFrequently: true,
  });
  if (!pen) throw new Error('this browser has no 2D canvas.');
  pen.fillStyle = '#5c1420';
  pen.fillRect(0, 0, SIZE, SIZE);
  pen.scale(SIZE / columns, SIZE / rows.length);

  // Stitches overlap, so a row from each neighbouring square is drawn too.
  for (let y = rows.length; y >= -1; y--) {
    const row = (y + rows.length) % rows.length;
    for (let x = 0; x < columns; x++) {
      const yarn = YARNS.get(rows[row][x] ?? '.');
      if (!yarn) throw new Error(`row ${row + 1} may have only . # o and +`);
      pen.fillStyle = yarn;
      for (const side of [-1, 1]) {
        pen.beginPath();
        pen.ellipse(x + 0.5 + 0.24 * side, y + 0.5, 0.19, 0.66, 0.27 * side, 0, 7);
        pen.fill();
      }
    }
  }
  return pen.getImageData(0, 0, SIZE, SIZE);
}
