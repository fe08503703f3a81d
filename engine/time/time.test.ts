import { expect, it } from 'vitest';
import {
  App,
  every,
  FixedTime,
  FixedUpdate,
  mut,
  RealTime,
  system,
  Time,
  Timer,
  Update,
  VirtualTime,
} from '../headless.ts';

function recording(fixedTime) {
  const log = [];
  const note = (label) =>
    system('note', { time: Time }, ({ time }) =>
      log.push(`${label} ${time.delta} ${time.elapsed}`),
    );
  const app = new App()
    .insertResource(FixedTime(fixedTime))
    .addSystems(FixedUpdate, note('fixed'))
    .addSystems(Update, note('frame'));
  return { app, frame: (delta) => (app.update(delta), log.splice(0)) };
}

it('runs whole fixed steps, and shows each schedule its own clock', () => {
  const { app, frame } = recording({ step: 0.125 });
  expect(frame(0.0625)).toEqual(['frame 0.0625 0.0625']);
  expect(frame(0.25)).toEqual(['fixed 0.125 0.125', 'fixed 0.125 0.25', 'frame 0.25 0.3125']);
  expect(app.world.resource(FixedTime).overstep).toBe(0.5);
});

it('takes one step a frame when the two are the same length', () => {
  const { frame } = recording({ step: 0.1 });
  expect(new Set(Array.from({ length: 500 }, () => frame(0.3 - 0.2).length))).toEqual(new Set([2]));
});

it('drops a backlog past the catch-up limit', () => {
  const { frame } = recording({ step: 1 / 64, maxSteps: 3 });
  expect([frame(0.25).length, frame(0).length]).toEqual([4, 1]);
});

it('slows and pauses virtual time while real time goes on', () => {
  const { app, frame } = recording({ step: 0.125 });
  const virtual = app.world.resource(mut(VirtualTime));
  virtual.speed = 0.25;
  expect(frame(8)).toEqual(['frame 0.0625 0.0625']);
  virtual.paused = true;
  expect(frame(1)).toEqual(['frame 0 0.0625']);
  expect(app.world.resource(RealTime)).toMatchObject({ delta: 1, elapsed: 9 });
  virtual.speed = -1;
  expect(() => frame(1)).toThrow(/speed of 0 or more/);
  expect(() => recording({ step: 0 }).frame(1)).toThrow(/above 0/);
});

it('rings a one-shot timer once, and a repeating one for each lap', () => {
  const once = new Timer(1);
  expect([0.75, 0.75, 0.75].map((delta) => once.tick(delta))).toEqual([0, 1, 0]);
  expect([once.finished, once.fraction, once.remaining]).toEqual([true, 1, 0]);
  once.reset();
  once.paused = true;
  expect([once.tick(5), once.elapsed]).toEqual([0, 0]);
  const laps = new Timer(1, { repeat: true });
  expect([laps.tick(3.25), laps.elapsed, laps.finished]).toEqual([3, 0.25, false]);
  expect(() => new Timer(0, { repeat: true })).toThrow(/above 0/);
});

it('gates a system with every', () => {
  const rings = [];
  let frame = 1;
  const app = new App().addSystems(
    Update,
    system('ring', {}, () => rings.push(frame)).runIf(every(1)),
  );
  for (; frame <= 30; frame++) app.update(0.1);
  expect(rings).toEqual([10, 20, 30]);
});
