import {
  type Color,
  type Entity,
  message,
  resource,
  state,
  u32,
  type Vec2,
} from 'covey';

export const Screen = state('Screen', ['title', 'playing', 'over']);

export const Game = resource('Game', {
  score: u32(),
  best: u32(),
  lives: u32(3),
  level: u32(),
  /** Bricks broken since a ball last met the paddle. */
  streak: u32(),
});

// #region messages
/** A ball bounced off a wall, a brick or the paddle. */
export const Bounce = message<{ off: Entity }>('Bounce');
/** A brick broke. */
export const Smash = message<{ at: Vec2; color: Color; streak: number }>('Smash');
/** A ball fell out of the court. */
export const Miss = message<{ at: Vec2 }>('Miss');
// #endregion
