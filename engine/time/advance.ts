import { mut, type World } from '../ecs/index.ts';
import { LoopProgress } from './progress.ts';
import { FixedTime, RealTime, Time, VirtualTime } from './time.ts';

/** Sums of fractions fall just short of whole numbers, which would put a step a frame late. */
const ROUNDING = 1e-9;

function show(world: World, delta: number, elapsed: number): void {
  const time = world.resource(mut(Time));
  time.delta = delta;
  time.elapsed = elapsed;
}

export function advanceTime(world: World, seconds: number): void {
  const real = world.resource(mut(RealTime));
  const virtual = world.resource(mut(VirtualTime));
  const { speed, maxDelta, paused } = virtual;
  if (!(speed >= 0 && speed < Infinity && maxDelta > 0)) {
    throw new RangeError(
      `VirtualTime needs a finite speed of 0 or more and a maxDelta above 0, but has ${speed} and ${maxDelta}.`,
    );
  }
  world.resource(mut(LoopProgress)).frames++;
  real.delta = seconds;
  real.elapsed += seconds;
  virtual.delta = paused ? 0 : Math.min(seconds, maxDelta) * speed;
  virtual.elapsed += virtual.delta;
  show(world, virtual.delta, virtual.elapsed);
}

/** Calls `runStep` for each fixed step that this frame's virtual time has completed. Returns how many. */
export function runFixedSteps(world: World, runStep: () => void): number {
  const fixed = world.resource(mut(FixedTime));
  const { delta, elapsed } = world.resource(VirtualTime);
  // A step may change the length of the next, so this frame's are all measured now.
  const { step, maxSteps } = fixed;
  if (!(step > 0 && step < Infinity)) {
    throw new RangeError(
      `The step of FixedTime is a number of seconds above 0, but it is ${step}.`,
    );
  }
  const owed = fixed.overstep + delta / step;
  const whole = Math.floor(owed + ROUNDING);
  const steps = Math.min(whole, maxSteps);
  fixed.overstep = Math.max(0, owed - whole);
  const progress = world.resource(mut(LoopProgress));
  progress.isInStep = true;
  try {
    for (let done = 0; done < steps; done++) {
      show(world, step, (fixed.elapsed += step));
      progress.steps++;
      runStep();
    }
  } finally {
    progress.isInStep = false;
    show(world, delta, elapsed);
  }
  return steps;
}
