import { clamp, resource } from 'covey/ecs';
import { HEIGHT, MAP, TILE, WIDTH } from './level.ts';

export const [AIR, LAVA, SOIL, PLANK, ROCK] = [0, 1, 2, 3, 4];

const LETTERS: Record<string, number> = { '#': SOIL, X: ROCK, '~': LAVA };
/** How far each row of cells is pushed sideways, so that walls look rough. */
const ROUGHNESS = [0, 0, 1, 1, 1, 2, 1, 1, 0, 0, -1, -1, 0];

// #region grid
export class Grid {
  /** One byte for each cell, row by row from the top. */
  readonly cells = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, index) => {
    const [x, y] = [index % WIDTH, Math.floor(index / WIDTH)];
    const pushed = clamp(x + ROUGHNESS[y % ROUGHNESS.length], 0, WIDTH - 1);
    return LETTERS[MAP[Math.floor(y / TILE)][Math.floor(pushed / TILE)]] ?? AIR;
  });

  at(x: number, y: number): number {
    const isInside = x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
    return isInside ? this.cells[y * WIDTH + x] : ROCK;
  }

  isSolid(x: number, y: number): boolean {
    return this.at(x, y) >= SOIL;
  }

  /** Whether a spade can shift it. */
  isSoft(x: number, y: number): boolean {
    return this.at(x, y) === SOIL || this.at(x, y) === PLANK;
  }

  carve(x: number, y: number): void {
    if (this.isSoft(x, y)) this.cells[y * WIDTH + x] = AIR;
  }

  lay(x: number, y: number): void {
    if (this.at(x, y) === AIR) this.cells[y * WIDTH + x] = PLANK;
  }
}

export const Terrain = resource('Terrain', () => new Grid());
// #endregion
