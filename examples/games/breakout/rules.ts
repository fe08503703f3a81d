import {
  Commands,
  having,
  Keys,
  mut,
  or,
  Pointer,
  query,
  system,
  Vec2,
} from 'covey';
import { Ball, ballAt, BallMesh, Held, PERCH } from './ball.ts';
import { Body } from './body.ts';
import { Brick, bricksOf, LEVELS } from './bricks.ts';
import { Game, Screen } from './game.ts';
import { Paddle } from './paddle.ts';

const layLevel = system(
  'layLevel',
  { commands: Commands, old: query(or(having(Ball), having(Brick))), game: Game },
  ({ commands, old, game }) => {
    old.each((entity) => commands.despawn(entity));
    commands.spawnBatch(bricksOf(game.level));
  },
);

const newBall = system(
  'newBall',
  {
    commands: Commands,
    paddles: query(Body, having(Paddle)),
    game: mut(Game),
    mesh: BallMesh,
  },
  ({ commands, paddles, game, mesh }) => {
    const [{ position }] = paddles.single();
    commands.spawn(ballAt(position.add(PERCH), game.level), mesh, Held);
    game.streak = 0;
  },
);

export const startDemo = system(
  'startDemo',
  { commands: Commands, mesh: BallMesh },
  ({ commands, mesh }) => {
    commands.insertResource(Game());
    commands.runSystem(layLevel);
    commands.spawn(ballAt(new Vec2(-130, -190), 0, -0.6), mesh);
    commands.spawn(ballAt(new Vec2(90, -130), 0, 0.8), mesh);
  },
);

// #region start
export const startGame = system(
  'startGame',
  { commands: Commands, game: Game },
  ({ commands, game }) => {
    commands.insertResource(Game({ best: game.best }));
    commands.runSystem(layLevel);
    commands.runSystem(newBall);
  },
);
// #endregion

export const begin = system(
  'begin',
  { screen: mut(Screen), keys: Keys, pointer: Pointer },
  ({ screen, keys, pointer }) => {
    if (keys.justPressed('Space', 'Enter') || pointer.justPressed())
      screen.set('playing');
  },
);

// #region referee
export const referee = system(
  'referee',
  {
    commands: Commands,
    balls: query(having(Ball)),
    bricks: query(having(Brick)),
    game: mut(Game),
    screen: mut(Screen),
  },
  ({ commands, balls, bricks, game, screen }) => {
    if (balls.count > 0 && bricks.count > 0) return;
    if (screen.current === 'title') return screen.set('title');

    if (bricks.count === 0) game.level++;
    else game.lives--;
    if (game.lives === 0 || game.level === LEVELS.length) {
      game.score += 500 * game.lives;
      game.best = Math.max(game.best, game.score);
      balls.each((ball) => commands.despawn(ball));
      return screen.set('over');
    }
    if (bricks.count === 0) commands.runSystem(layLevel);
    commands.runSystem(newBall);
  },
);
// #endregion
