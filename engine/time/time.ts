import { f64, mut, resource, type World } from '../ecs/index.ts';

/** A stall, such as a hidden tab or a breakpoint, should not fling everything across the world. */
const LONGEST_STEP = 0.25;

/** The app's clock. It moves once a frame, so every system in a frame sees the same moment. */
export const Time = resource('Time', {
  /** Seconds since the previous frame, at most 0.25. Multiply a speed by it to get a step. */
  delta: f64(),
  /** The sum of every `delta` so far, in seconds. */
  elapsed: f64(),
});

export function advanceTime(world: World, seconds: number): void {
  const time = world.resource(mut(Time));
  time.delta = Math.min(seconds, LONGEST_STEP);
  time.elapsed += time.delta;
}
