import { clamp, having, mut, query, system, Time, without } from 'covey';
import { Ball } from './ball.ts';
import { Body } from './body.ts';
import { Paddle, REACH } from './paddle.ts';

/** Plays behind the title, by chasing the lowest ball that is falling. */
export const autopilot = system(
  'autopilot',
  {
    paddles: query(mut(Body), having(Paddle)),
    balls: query(Body, Ball, without(Paddle)),
    time: Time,
  },
  ({ paddles, balls, time }) => {
    const [{ position }] = paddles.single();
    let [goal, lowest] = [position.x, Infinity];
    balls.each(({ position: { x, y } }, { direction }) => {
      if (direction.y < 0 && y < lowest) [goal, lowest] = [x, y];
    });
    // Meeting the ball off centre sends it somewhere new each time.
    goal += 40 * Math.sin(time.elapsed);
    const most = 900 * time.delta;
    position.x = clamp(
      position.x + clamp(goal - position.x, -most, most),
      -REACH,
      REACH,
    );
  },
);
