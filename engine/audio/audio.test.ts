import { expect, it, onTestFinished, vi } from 'vitest';
import {
  App,
  AudioOutput,
  AudioPlayer,
  AudioPlugin,
  audioPlugin,
  changed,
  ChildOf,
  DefaultPlugins,
  mut,
  OrbitPlugin,
  Plugins2d,
  Plugins3d,
  Sounds,
  SpatialAudio,
  Vec3,
  World,
} from '../index.ts';
import { EARS_AT_ORIGIN, place } from './placement.ts';

const SECOND = { sampleRate: 8000, channels: [new Float32Array(8000)] };

it('leaves players waiting and unchanged where there is no Web Audio', async () => {
  const app = new App().addPlugins(AudioPlugin);
  const { world } = app;
  const sound = world.resource(mut(Sounds)).add(SECOND);
  const entity = world.spawn(AudioPlayer({ sound, whenDone: 'despawn' }), SpatialAudio);
  const edited = world.query(changed(AudioPlayer));
  edited.each(() => {});
  app.update(5);
  expect(await app.run()).toBe(0);
  expect(world.get(entity, AudioPlayer)).toMatchObject({ time: 0, finished: false });
  expect([edited.count, world.resource(AudioOutput).awaitingGesture]).toEqual([0, false]);
});

it('is in DefaultPlugins alone, with no ambiguity', () => {
  const hasAudio = (group) => new App().addPlugins(group).pluginNames.includes('Audio');
  expect([DefaultPlugins, Plugins2d, Plugins3d].map(hasAudio)).toEqual([true, false, false]);
  expect(new App().addPlugins(DefaultPlugins, OrbitPlugin).ambiguities()).toEqual([]);
});

it('finishes players whose sound is removed, even a parent with its children', () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const app = new App().addPlugins(AudioPlugin);
  const { world } = app;
  const sound = world.resource(mut(Sounds)).add(SECOND);
  const parent = world.spawn(AudioPlayer({ sound, whenDone: 'despawn' }));
  world.spawn(AudioPlayer({ sound, whenDone: 'despawn' }), ChildOf(parent));
  world.spawn(AudioPlayer({ sound, whenDone: 'remove' }), ChildOf(parent));
  const empty = world.spawn(AudioPlayer({ whenDone: 'despawn' }));
  app.update(0);
  expect(world.entityCount).toBe(4);
  world.resource(mut(Sounds)).remove(sound);
  app.update(0);
  expect([world.entityCount, world.isAlive(empty), warn.mock.calls]).toEqual([1, true, []]);
});

it('explains samples or a context that will not do', () => {
  const sounds = new World().resource(mut(Sounds));
  const adding = (change) => () => sounds.add({ ...SECOND, ...change });
  expect(sounds.get(sounds.add(SECOND)).duration).toBe(1);
  expect(() => sounds.add('a.wav')).toThrow(/assets\.load\(Sounds, path\)/);
  expect(adding({ channels: new Float32Array(4) })).toThrow(/channels: \[samples\]/);
  expect(adding({ channels: [[0, 1]] })).toThrow(/a Float32Array for each channel/);
  expect(adding({ channels: [] })).toThrow(/1 to 32 channels, but got 0/);
  expect(adding({ channels: [new Float32Array(0)] })).toThrow(/above 0/);
  expect(adding({ channels: [new Float32Array(2), new Float32Array(3)] })).toThrow(/2 and 3/);
  expect(adding({ channels: [Float32Array.of(0, NaN)] })).toThrow(/Sample 1 of channel 0 is NaN/);
  for (const sampleRate of [44.1, NaN, undefined]) {
    expect(adding({ sampleRate })).toThrow(/from 8000 to 192000/);
  }
  expect(() => AudioPlayer({ sound: 'a.wav' })).toThrow(/handle from Sounds/);
  expect(() => audioPlugin({ context: {} })).toThrow(/needs an AudioContext/);
});

it('fades beyond the reference distance, and pans smoothly in 2D and through the head', () => {
  const at = (x, y, referenceDistance = 2, rolloff = 1) =>
    place(new Vec3(x, y, 0), { referenceDistance, rolloff }, EARS_AT_ORIGIN);
  expect([-8, -2, -1, 0, 1, 4].map((x) => at(x, 0))).toEqual([
    { gain: 0.25, pan: -1 },
    { gain: 1, pan: -1 },
    { gain: 1, pan: -0.5 },
    { gain: 1, pan: 0 },
    { gain: 1, pan: 0.5 },
    { gain: 0.5, pan: 1 },
  ]);
  expect(at(3, 4)).toEqual({ gain: 0.4, pan: 0.6 });
  expect([at(4, 0, 2, 3).gain, at(400, 0, 2, 0).gain, at(0, 0, 0).gain]).toEqual([0.25, 1, 1]);
  expect([at(NaN, 0).gain, at(Infinity, 0).gain, at(1, 0, -1).gain]).toEqual([0, 0, 0]);
});
