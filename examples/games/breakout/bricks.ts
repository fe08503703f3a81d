import {
  bool,
  type Bundle,
  children,
  Color,
  Commands,
  component,
  mut,
  query,
  reader,
  Sprite,
  system,
  Transform,
  u8,
  Vec2,
  Quat,
  writer,
  color,
} from 'covey';
import { ballAt, BallMesh } from './ball.ts';
import { Body, bodyAt, Solid } from './body.ts';
import { Bounce, Game, Smash } from './game.ts';

/** `#` is a brick, `=` takes two hits, and `o` has another ball inside. */
// prettier-ignore
export const LEVELS = [
  ['############',
   '##o######o##',
   '############',
   '####o##o####',
   '############'],

  ['..###..###..',
   '.##o####o##.',
   '.##########.',
   '..###oo###..',
   '...==##==...',
   '.....==.....'],

  ['=.=.=..=.=.=',
   '#####..#####',
   '#o#o#==#o#o#',
   '############',
   '##==#oo#==##',
   '====....===='],
];

const SIZE = new Vec2(56, 22);
const STEEL = Color.hex('#c9d1ee');

export const Brick = component('Brick', {
  hits: u8(1),
  hasBall: bool(),
  color: color(),
});

/** One bundle for each brick of a level. */
export function bricksOf(level: number): Bundle[] {
  return LEVELS[level].flatMap((marks, row) =>
    [...marks].flatMap((mark, column) => {
      if (mark === '.') return [];
      const color = Color.oklch(0.76, 0.18, level * 110 + row * 42 + column * 7);
      const shine = [
        Sprite({ size: new Vec2(SIZE.x, 5), color: Color.hex('#fff5') }),
        Transform.fromXyz(0, 8.5, 0.1),
      ];
      const gem = [
        Sprite({ size: new Vec2(11, 11) }),
        Transform.fromXyz(0, 0, 0.2).withRotation(Quat.fromRotationZ(Math.PI / 4)),
      ];
      return [
        [
          Brick({ hits: mark === '=' ? 2 : 1, hasBall: mark === 'o', color }),
          bodyAt(new Vec2((column - 5.5) * 60, 156 - row * 26)),
          Solid({ size: SIZE }),
          Sprite({ size: SIZE, color: mark === '=' ? STEEL : color }),
          mark === 'o' ? children(shine, gem) : children(shine),
        ],
      ];
    }),
  );
}

export const breakBricks = system(
  'breakBricks',
  {
    commands: Commands,
    bounces: reader(Bounce),
    bricks: query(mut(Brick), mut(Sprite), Body),
    game: mut(Game),
    smash: writer(Smash),
    mesh: BallMesh,
  },
  ({ commands, bounces, bricks, game, smash, mesh }) => {
    for (const { off } of bounces) {
      const [brick, sprite, body] = bricks.get(off) ?? [];
      // Two balls can reach one brick in the same step.
      if (!brick || !sprite || !body || brick.hits === 0) continue;
      sprite.color = brick.color;
      if (--brick.hits > 0) continue;

      const at = body.position.clone();
      game.score += 10 * ++game.streak;
      smash({ at, color: brick.color.clone(), streak: game.streak });
      commands.despawn(off);
      if (brick.hasBall) commands.spawn(ballAt(at, game.level), mesh);
    }
  },
);
