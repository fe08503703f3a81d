import sharp from 'sharp';

const disc = (radius: number, fill: string): string => `<circle r="${radius}" fill="${fill}"/>`;

const around = (count: number, shape: string, offset = 0): string =>
  Array.from(
    { length: count },
    (_, at) => `<g transform="rotate(${(360 * (at + offset)) / count})">${shape}</g>`,
  ).join('');

const seed = (distance: number, size: number, fill: string): string =>
  `<ellipse cx="${distance}" rx="${size}" ry="${size * 0.55}" fill="${fill}"/>`;

function citrus(peel: string, flesh: string, segments: number): string {
  const angle = Math.PI / segments;
  const [x, y] = [18 + 77 * Math.cos(angle), 77 * Math.sin(angle)];
  const wedge = `<path d="M24 0 L${x} ${2 - y} A96 96 0 0 1 ${x} ${y - 2}Z" fill="${flesh}"
    stroke="${flesh}" stroke-width="9" stroke-linejoin="round"/>`;
  return disc(124, peel) + disc(112, '#fff8e3') + around(segments, wedge + seed(70, 9, '#fff5'));
}

const SLICES = {
  orange: citrus('#f76707', '#ffa027', 9),
  lemon: citrus('#f5b800', '#ffdf4a', 8),
  lime: citrus('#2f9e44', '#a3dc4b', 8),
  grapefruit: citrus('#ff9d4d', '#ff6470', 11),
  kiwi: [
    disc(124, '#7a5230') + disc(116, '#6fb52c') + disc(92, '#93cf3c'),
    around(18, seed(58, 34, '#c7e878')),
    disc(34, '#f6fad2'),
    around(18, seed(52, 6, '#2b2118'), 0.5) + around(18, seed(68, 5, '#2b2118')),
  ].join(''),
  watermelon: [
    disc(124, '#17753c') + disc(114, '#dff5c2') + disc(103, '#f83f55'),
    around(6, seed(38, 8, '#33191f')) + around(12, seed(74, 8, '#33191f'), 0.5),
  ].join(''),
};

/** Slices of fruit as 256² PNG files, by name. */
export async function fruit(): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const [name, shapes] of Object.entries(SLICES)) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-128 -128 256 256">${shapes}</svg>`;
    files.set(`${name}.png`, await sharp(Buffer.from(svg)).png({ compressionLevel: 9 }).toBuffer());
  }
  return files;
}
