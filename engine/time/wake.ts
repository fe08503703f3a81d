import type { World } from '../ecs/index.ts';

/** Tells a loop that sleeps between frames that another is wanted. */
export class Alarm {
  /** How many more frames are wanted. */
  frames = 0;
  onRing: (() => void) | undefined;
}

/** Not a resource, so that clearing resources leaves the loop its alarm. */
const alarms = /* @__PURE__ */ new WeakMap<World, Alarm>();

export function alarmOf(world: World): Alarm {
  const alarm = alarms.get(world) ?? new Alarm();
  alarms.set(world, alarm);
  return alarm;
}

/** News takes two frames by default, since a state that the first asks for begins in the second. */
export function wake(world: World, frames = 2): void {
  const alarm = alarmOf(world);
  alarm.frames = Math.max(alarm.frames, frames);
  alarm.onRing?.();
}
