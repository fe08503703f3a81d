import sharp, { type Sharp } from 'sharp';

// Strokes in a box of 12 by 20, so that no installed font changes the result.
const LETTERS = [
  'M0 20 6 0 12 20M2 14H10',
  'M1 9.5H6.5A5.2 5.2 0 0 1 6.5 20H1V0H6A4.7 4.7 0 0 1 6 9.5',
  'M12 2.5C7 -3 0 1 0 10S7 23 12 17.5',
  'M1 0H4C15 0 15 20 4 20H1Z',
  'M11 0H1V20H11M1 10H9',
  'M11 0H1V20M1 10H9',
  'M11.5 2C6 -3 0 1.5 0 10C0 20 7 22 12 18V11H7.5',
  'M0.5 0V20M11.5 0V20M0.5 10H11.5',
];
const DIGITS = [
  'M2 4 7 0V20',
  'M1 4C2 -2 12 -1 11 6C10.5 10 5 14 1 20H11.5',
  'M1.5 2C6 -3 16 4 5.5 9.3C17 12 9 25 1 18',
  'M9 20V0L0 14.5H12',
  'M10.5 0H2.5L1.5 9C15 3 15 26 1 18.5',
  'M8 0Q1 6 0.7 14A5.4 5.8 0 1 0 11.5 14A5.4 5.8 0 0 0 0.7 14',
  'M0.5 0H11.5L4 20',
  'M6 9A4.6 4.5 0 0 1 6 0A4.6 4.5 0 0 1 6 9A5.5 5.5 0 0 0 6 20A5.5 5.5 0 0 0 6 9',
];
const HUES = [
  '#f2555a',
  '#f7883b',
  '#f2bd2e',
  '#7cc24a',
  '#22b8a2',
  '#35a2e8',
  '#6c74ee',
  '#c062d8',
];
const CELL = 64;
const INK = '#222845';

/** A chequered test pattern, from A1 at the top left to H8. Each column has its own hue. */
export function uvGrid(): Sharp {
  const cells = DIGITS.flatMap((_, row) => LETTERS.map((_, column) => cell(column, row)));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512">${cells.join('')}</svg>`;
  return sharp(Buffer.from(svg));
}

function cell(column: number, row: number): string {
  const isPale = (column + row) % 2 === 1;
  const ink = isPale ? INK : '#fff';
  const square = `width="${CELL}" height="${CELL}"`;
  return `<g transform="translate(${column * CELL} ${row * CELL})">
    <rect ${square} fill="${HUES[column]}"/>
    <rect ${square} fill="${isPale ? '#fffaf0' : INK}" opacity="${isPale ? 0.72 - row * 0.04 : 0.04 + row * 0.04}"/>
    <path d="M32 0v5M32 59v5M0 32h5M59 32h5" stroke="${ink}" stroke-width="2" opacity="0.3"/>
    <path d="M5 5h8l-8 8z" fill="${ink}" opacity="0.6"/>
    <g fill="none" stroke="${ink}" stroke-width="3.2" stroke-linecap="round" stroke-linejoin="round">
      <path transform="translate(17 22)" d="${LETTERS[column]}"/>
      <path transform="translate(35.5 22)" d="${DIGITS[row]}"/>
    </g>
  </g>`;
}
