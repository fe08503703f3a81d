import { component, i32, type MutViewOf, oneOf, type ViewOf } from 'covey/ecs';
import { EXIT } from './level.ts';
import { type Grid, LAVA } from './terrain.ts';

// Lengths are in cells.
const TALL = 10;
const STEP_UP = 3;
const SAFE_FALL = 40;
const ELBOW_ROOM = 7;
const RAMP_LENGTH = 32;

export const JOBS = ['dig', 'tunnel', 'ramp'] as const;
export type Job = (typeof JOBS)[number];

// #region marcher
export const Marcher = component('Marcher', {
  /** Its place in the line, which is the same in every round. */
  id: i32(),
  /** The cell that its feet are in. Y counts down from the top. */
  x: i32(),
  y: i32(),
  /** 1 for right and -1 for left. */
  facing: i32(1),
  doing: oneOf('walk', ...JOBS, 'saved', 'lost'),
  /** The ticks that it has spent doing that. */
  effort: i32(),
  /** The cells that it has dropped since it last stood. */
  fallen: i32(),
});
// #endregion

export type Body = MutViewOf<typeof Marcher>;

export const isGone = ({ doing }: ViewOf<typeof Marcher>): boolean =>
  doing === 'saved' || doing === 'lost';

export function begin(marcher: Body, doing: Body['doing']): void {
  marcher.doing = doing;
  marcher.effort = 0;
}

/** One tick of one marcher's life. */
export function act(marcher: Body, terrain: Grid, line: readonly Body[]): void {
  const { x, y, doing } = marcher;
  if (isGone(marcher)) marcher.effort++;
  else if (x === EXIT.x && y === EXIT.y) begin(marcher, 'saved');
  else if (terrain.at(x, y) === LAVA) begin(marcher, 'lost');
  else if (!terrain.isSolid(x, y + 1)) fall(marcher, terrain);
  else if (marcher.fallen > SAFE_FALL) begin(marcher, 'lost');
  else {
    marcher.fallen = 0;
    if (doing === 'dig') dig(marcher, terrain);
    else if (doing === 'ramp') ramp(marcher, terrain);
    else if (doing === 'tunnel') tunnel(marcher, terrain, line);
    else walk(marcher, terrain, line);
  }
}

function fall(marcher: Body, terrain: Grid): void {
  const drop = terrain.isSolid(marcher.x, marcher.y + 2) ? 1 : 2;
  marcher.y += drop;
  marcher.fallen += drop;
}

// #region walk
function walk(marcher: Body, terrain: Grid, line: readonly Body[]): void {
  if (line.some((other) => waitsFor(marcher, other))) return;
  const x = marcher.x + marcher.facing;
  for (let y = marcher.y; y >= marcher.y - STEP_UP; y--) {
    if (terrain.isSolid(x, y)) continue;
    [marcher.x, marcher.y] = [x, y];
    return;
  }
  marcher.facing *= -1;
}

/** Nobody overtakes, so the line queues behind whoever is working. */
function waitsFor({ id, x, y, facing }: Body, other: Body): boolean {
  if (other.facing !== facing || Math.abs(other.y - y) >= TALL) return false;
  const lead = (other.x - x) * facing;
  return lead === 0 ? other.id < id : lead > 0 && lead < ELBOW_ROOM;
}
// #endregion

function dig(marcher: Body, terrain: Grid): void {
  if (++marcher.effort % 3 !== 0) return;
  const { x, y } = marcher;
  for (let side = -4; side <= 4; side++) terrain.carve(x + side, y + 1);
  if (!terrain.isSoft(x, y + 2)) begin(marcher, 'walk');
}

function tunnel(marcher: Body, terrain: Grid, line: readonly Body[]): void {
  const { x, y, facing } = marcher;
  const face = Array.from({ length: TALL }, (_, up) => y - up);
  const isAtWall = face.some((row) => terrain.isSoft(x + facing, row));
  // It carries its pick until it meets a wall, and drops it on the other side.
  if (!isAtWall && marcher.effort > 0) begin(marcher, 'walk');
  else if (!isAtWall) walk(marcher, terrain, line);
  else if (++marcher.effort % 2 === 0) {
    for (const row of face) terrain.carve(x + facing, row);
    walk(marcher, terrain, []);
  }
}

function ramp(marcher: Body, terrain: Grid): void {
  if (++marcher.effort % 2 !== 0) return;
  const laid = marcher.effort / 2;
  const [x, y] = [marcher.x + marcher.facing, marcher.y - (laid % 2)];
  if (laid > RAMP_LENGTH || terrain.isSolid(x, y)) return begin(marcher, 'walk');
  terrain.lay(x, y + 1);
  terrain.lay(x, y + 2);
  [marcher.x, marcher.y] = [x, y];
}
