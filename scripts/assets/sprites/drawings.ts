import sharp, { type Sharp } from 'sharp';

const INK = '#1d2447';

function drawing(width: number, height: number, shapes: string): Sharp {
  const box = `${-width / 2} ${-height / 2} ${width} ${height}`;
  const style = 'stroke-linecap="round" stroke-linejoin="round"';
  return sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" ${style}>${shapes}</svg>`,
    ),
  );
}

const times = (count: number, shape: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => shape(at)).join('');
const around = (count: number, shape: string, offset = 0): string =>
  times(count, (at) => `<g transform="rotate(${(360 * (at + offset)) / count})">${shape}</g>`);
const mirrored = (shape: string): string => `${shape}<g transform="scale(-1 1)">${shape}</g>`;
const disc = (x: number, y: number, radius: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;
const shape = (path: string, fill: string): string => `<path d="${path}" fill="${fill}"/>`;
const line = (path: string, width: number, stroke: string): string =>
  `<path d="${path}" fill="none" stroke="${stroke}" stroke-width="${width}"/>`;
const eye = (x: number, y: number, radius = 6): string =>
  disc(x, y, radius, '#fff') + disc(x + radius / 5, y, radius * 0.6, INK);

/** Sea creatures of many sizes, by name. */
export function reef(): Record<string, Sharp> {
  const clown = 'M-38 0C-24-34 40-38 56 2 40 34-24 32-38 0z';
  return {
    clownfish: drawing(
      120,
      76,
      [
        shape('M-30 0-54-20q-8 20 0 40zM-16-18Q4-46 26-22zM-6 20q8 24 24 2z', '#e8590c'),
        shape(clown, '#ff922b'),
        `<clipPath id="body">${shape(clown, '#000')}</clipPath>`,
        `<g clip-path="url(#body)">${line('M22-34q-10 34 0 68M-12-34q8 34 0 68', 11, '#fff')}</g>`,
        eye(38, -5),
      ].join(''),
    ),
    tang: drawing(
      96,
      72,
      [
        shape('M-22 0-44-18q4 18 0 36zM-22-12Q-4-46 24-22zM-22 12Q-4 46 24 22z', '#ffd43b'),
        shape('M-30 0C-18-34 32-34 45 2 32 32-18 32-30 0z', '#4c6ef5'),
        shape('M10 4-8-4q-2 12 4 16z', '#ffd43b') + eye(27, -5),
      ].join(''),
    ),
    puffer: drawing(
      88,
      88,
      [
        around(14, shape('M28-6 42 0 28 6z', '#f59f00')) + disc(0, 0, 33, '#ffd43b'),
        shape('M-32 8a33 33 0 0 0 64 0q-32 10-64 0z', '#fff3bf'),
        mirrored(eye(14, -7, 8)) + disc(0, 8, 4, '#e8590c'),
      ].join(''),
    ),
    jellyfish: drawing(
      76,
      128,
      [
        times(5, (at) =>
          line(`M${at * 12 - 24}-14q-9 12 0 24t0 24 0 ${at % 2 ? 24 : 12}`, 5, '#eebefac0'),
        ),
        shape('M-35-16c-2-60 72-60 70 0q-35 14-70 0z', '#e599f7e6'),
        line('M-22-38q4-10 14-13', 4, '#fff9') + mirrored(disc(11, -27, 3.5, INK)),
      ].join(''),
    ),
    crab: drawing(
      112,
      76,
      [
        mirrored(line('M20 14q20-2 26 12M18 20q14 2 16 14M24 6q18-4 18-18M9-4v-12', 5, '#e03131')),
        mirrored(shape('M42-8c-16-4-14-24-4-27l4 14 7-12c8 8 6 23-7 25z', '#ff6b6b')),
        shape('M-31 10c0-26 62-26 62 0s-62 26-62 0z', '#ff6b6b'),
        mirrored(eye(10, -18)) + line('M-7 11q7 7 14 0', 3, INK),
      ].join(''),
    ),
    starfish: drawing(
      72,
      72,
      [
        around(
          5,
          line('M-8-8 0-29 8-8z', 10, '#ff8fab') +
            disc(0, -22, 2, '#fff') +
            disc(0, -13, 2.5, '#fff'),
        ),
        disc(0, 0, 9, '#ff8fab') + disc(0, 0, 3, '#fff'),
      ].join(''),
    ),
    turtle: drawing(
      136,
      80,
      [
        shape(
          'M18 10q4 24-26 28 4-14 8-28zM-34 10q-6 18-28 16 6-12 14-20zM30 0c10-26 38-20 36-4S40 14 30 12z',
          '#8ce99a',
        ),
        shape('M-50 8c4-58 82-58 86 0z', '#2f9e44') + line('M-50 9h86', 8, '#ffec99'),
        line('M-20-14h26l10-14M6-14 16 3M-20-14-30 3M-20-14l-9-13', 3, '#8ce99a') + eye(53, -7, 5),
      ].join(''),
    ),
    bubble: drawing(32, 32, disc(0, 0, 15, '#d0f4ff55') + line('M-9-3q1-5 6-6', 3, '#fff')),
  };
}

/** It points along +X. */
export function rocket(): Sharp {
  return drawing(
    192,
    96,
    [
      shape('M-46-15Q-76-16-94 0-76 16-46 15z', '#ff922b') +
        shape('M-46-8Q-64-8-76 0-64 8-46 8z', '#ffe066'),
      shape('M-8-22Q-26-46-58-44L-42-14zM-8 22Q-26 46-58 44L-42 14z', '#f03e5e'),
      shape('M-48-16C-10-34 56-34 92 0 56 34-10 34-48 16z', '#f8f9fa'),
      shape('M-48 8Q30 22 92 0C56 34-10 34-48 16z', '#ced4e6'),
      shape('M56-21Q78-13 92 0 78 13 56 21 62 0 56-21z', '#f03e5e'),
      disc(22, 0, 15, '#495080') + disc(22, 0, 10, '#66d9e8'),
    ].join(''),
  );
}

/** Grey, so that it takes a tint well. */
export function rosette(): Sharp {
  const petal = (from: number, to: number, width: number, fill: string): string =>
    `<path d="M${from} 0Q${(from + to * 2) / 3} ${-width} ${to} 0Q${(from + to * 2) / 3} ${width} ${from} 0z" fill="${fill}" stroke="#333" stroke-width="4"/>`;
  return drawing(
    384,
    384,
    [
      around(16, petal(60, 188, 62, '#c4c4c4') + disc(158, 0, 8, '#fff')),
      around(16, petal(40, 148, 48, '#fff') + disc(120, 0, 6, '#777'), 0.5),
      around(8, petal(10, 100, 58, '#b0b0b0') + line('M50 0h28', 7, '#fff')),
      disc(0, 0, 36, '#333') + disc(0, 0, 32, '#fff') + around(8, disc(19, 0, 5, '#777')),
    ].join(''),
  );
}

/** Four grey cut stones in a row, each in a square of 64 pixels. */
export function gems(): Sharp {
  const gem = (sides: number): string => {
    const corner = (at: number, radius: number): string => {
      const angle = (at / sides) * 2 * Math.PI;
      return `${Math.sin(angle) * radius} ${-Math.cos(angle) * radius}`;
    };
    const facet = (at: number): string => {
      const light = Math.round(68 + 26 * Math.cos(((at + 0.5) / sides) * 2 * Math.PI + 0.8));
      return shape(`M0 0L${corner(at, 30)} ${corner(at + 1, 30)}z`, `hsl(0,0%,${light}%)`);
    };
    return times(sides, facet) + shape(`M${times(sides, (at) => `${corner(at, 16)} `)}z`, '#fff');
  };
  return drawing(
    256,
    64,
    [4, 5, 6, 8]
      .map((sides, at) => `<g transform="translate(${at * 64 - 96})">${gem(sides)}</g>`)
      .join(''),
  );
}
