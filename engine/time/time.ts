import { bool, f64, resource, u32 } from '../ecs/index.ts';

/**
 * The clock that game systems should read. In `FixedUpdate` it shows {@link FixedTime}, and
 * everywhere else {@link VirtualTime}, so one system works in either. It moves between schedules,
 * never within one.
 */
export const Time = resource('Time', {
  /** Seconds since the previous frame or fixed step. Multiply a speed by it to get a distance. */
  delta: f64(),
  /** The sum of every `delta` so far, in seconds. */
  elapsed: f64(),
});

/** Time as it passes outside the game, whatever pausing or slow motion is going on inside. */
export const RealTime = resource('RealTime', {
  /** Seconds since the previous frame, however many. */
  delta: f64(),
  /** Seconds since the first frame. */
  elapsed: f64(),
});

/**
 * The game's own time, which you can pause, slow down and speed up.
 *
 * @example
 * new App().insertResource(VirtualTime({ speed: 0.25 }));
 */
export const VirtualTime = resource('VirtualTime', {
  /** Game seconds since the previous frame. */
  delta: f64(),
  /** The sum of every `delta` so far. */
  elapsed: f64(),
  /** Game seconds for each real one. Default 1. */
  speed: f64(1),
  /** Stops the clock, and with it `FixedUpdate`. Frames still run, with a `delta` of 0. */
  paused: bool(),
  /**
   * The most real seconds that one frame can count, so that a stall does not fling everything
   * across the world. Default 0.25.
   */
  maxDelta: f64(0.25),
});

/**
 * The clock of `FixedUpdate`, which follows virtual time in equal steps.
 *
 * @example
 * new App().insertResource(FixedTime({ step: 1 / 20 }));
 */
export const FixedTime = resource('FixedTime', {
  /** Seconds in each step. Default 1/64. */
  step: f64(1 / 64),
  /**
   * The most steps that one frame may take to catch up. Any further backlog is dropped, so that
   * slow steps cannot cause ever slower frames. Default 16.
   */
  maxSteps: u32(16),
  /** The sum of every step so far, in seconds. */
  elapsed: f64(),
  /** How far virtual time is into the next step, from 0 up to 1. Interpolate with it. */
  overstep: f64(),
});
