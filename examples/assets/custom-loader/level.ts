import { assetCollection, type AssetFile, Color } from 'covey';

// #region type
interface Piece {
  shape: 'box' | 'cone' | 'ball';
  color: Color;
  height: number;
  places: { x: number; z: number }[];
}

export const Levels = assetCollection('Levels', { load: readLevel });
// #endregion

/** Lines such as `H box #4fae4a 0.9`, then a blank line, then rows of those letters. */
function readLevel(file: AssetFile<{ stretch: number }>): Piece[] {
  // #region read
  const lines = file.text().trimEnd().split('\n');
  const { stretch = 1 } = file.settings;
  // #endregion
  const gap = lines.indexOf('');
  if (gap < 0)
    throw new Error('it needs a blank line between its key and its map.');

  const pieces = new Map<string, Piece>();
  lines.slice(0, gap).forEach((line, at) => {
    const [letter, shape, hex, height] = line.split(' ');
    const isShape = shape === 'box' || shape === 'cone' || shape === 'ball';
    if (!isShape || !(Number(height) > 0)) {
      throw new Error(`line ${at + 1} should be like "H box #4fae4a 0.9".`);
    }
    pieces.set(letter, {
      shape,
      color: Color.hex(hex),
      height: Number(height) * stretch,
      places: [],
    });
  });

  // #region map
  const rows = lines.slice(gap + 1);
  rows.forEach((row, z) => {
    [...row].forEach((letter, x) => {
      const piece = pieces.get(letter);
      if (!piece) {
        throw new Error(
          `line ${gap + z + 2} has a "${letter}". Add it to the key.`,
        );
      }
      piece.places.push({
        x: x - (row.length - 1) / 2,
        z: z - (rows.length - 1) / 2,
      });
    });
  });
  return [...pieces.values()];
  // #endregion
}
