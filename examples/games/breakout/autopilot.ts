import { clamp, having, mut, query, system, Time, without } from 'covey';
import { Ball } from './ball.ts';
import { Body } from './body.ts';
import { Paddle, REACH } from './paddle.ts';

/** Plays behind the title, by chasing the lowest ball, and a falling one first. */
export const autopilot = system(
  'autopilot',
  {
    paddles: query(mut(Body), having(Paddle)),
    balls: query(Body, Ball, without(Paddle)),
    time: Time,
  },
  ({ paddles, balls, time }) => {
    const [{ position }] = paddles.single();
    let [goal, lowest] = [0, Infinity];
    balls.each(({ position: { x, y } }, { direction }) => {
      const rank = direction.y < 0 ? y : y + 1000;
      if (rank < lowest) [goal, lowest] = [x, rank];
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
