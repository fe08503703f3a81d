import { WITHOUT_WEBGPU } from '../support/index.ts';
import { expect, test } from './audio-page.ts';

test.use(WITHOUT_WEBGPU);

/** At this rate, one of Web Audio's blocks of 128 samples is 10 ms. */
const RATE = 12_800;

/** Runs in the page: renders one second, with a frame every 20 ms, each after its cue. */
async function renderInPage(RATE, cues) {
  const { covey } = window;
  const { App, AudioPlayer, audioPlugin, mut, Sounds } = covey;
  const context = new OfflineAudioContext(2, RATE, RATE);
  const app = new App().addPlugins(audioPlugin({ context }));
  const { world } = app;
  const sounds = world.resource(mut(Sounds));
  const samples = (seconds, ...waves) => ({
    sampleRate: RATE,
    channels: waves.map((wave) =>
      Float32Array.from({ length: seconds * RATE }, (_, at) => wave(at / RATE)),
    ),
  });
  let entity;
  const scope = {
    ...covey,
    app,
    world,
    sounds,
    samples,
    // Each sample of a ramp is its own time, so what is heard tells where the player is.
    ramp: sounds.add(samples(1, (time) => time)),
    shortRamp: sounds.add(samples(0.25, (time) => time)),
    level: sounds.add(samples(1, () => 1)),
    tone: sounds.add(samples(2, (time) => Math.sin(2 * Math.PI * 400 * time))),
    play: (init, ...more) => (entity = world.spawn(AudioPlayer(init), ...more)),
    set: (fields) => Object.assign(world.get(entity, mut(AudioPlayer)), fields),
    get entity() {
      return entity;
    },
  };
  const states = {};
  let hasEnded = false;
  const frame = async (time) => {
    hasEnded ||= (await cues[time]?.(scope)) === 'ended';
    if (!hasEnded) app.update(0.02);
    const player = world.get(entity, AudioPlayer);
    const absence = world.isAlive(entity) ? 'removed' : 'despawned';
    states[time] = player ? [Number(player.time.toFixed(4)), player.finished] : absence;
  };
  await frame(0);
  const frames = Array.from({ length: 49 }, async (_, index) => {
    const time = (index + 1) / 50;
    // Suspending rounds up to a whole block.
    await context.suspend(time - 0.005);
    await frame(time).finally(() => context.resume());
  });
  const [rendered] = await Promise.all([context.startRendering(), ...frames]);
  return { states, channels: [0, 1].map((at) => [...rendered.getChannelData(at)].join()) };
}

async function render(page, cues: Record<number, (scope) => unknown>) {
  const source = Object.entries(cues).map(([time, cue]) => `${time}: ${cue}`);
  const { states, channels } = await page.evaluate(`(${renderInPage})(${RATE}, {${source}})`);
  const [left, right] = channels.map((text) => text.split(',').map(Number));
  const indexOf = (time) => Math.round(time * RATE);
  const between = (from, to) => left.slice(indexOf(from), indexOf(to));
  const rounded = (sample) => Number(sample.toFixed(3)) + 0;
  return {
    states,
    between,
    at: (...times) => times.map((time) => rounded(left[indexOf(time)])),
    ears: (...times) =>
      times.map((time) => [left, right].map((ear) => rounded(ear[indexOf(time)]))),
    peak: (from, to) => Math.max(...between(from, to).map(Math.abs)),
    hertz: (from, to) =>
      between(from, to).filter((sample, at, all) => sample > 0 && all[at + 1] <= 0).length /
      (to - from),
    /** A click is a large step from one sample to the next. */
    largestStep: Math.max(...left.slice(1).map((sample, at) => Math.abs(sample - left[at]))),
  };
}

test.beforeEach(({ open }) => open());

test('a player does what its fields say', async ({ page }) => {
  await test.step('speed changes pitch and time', async () => {
    const heard = await render(page, {
      0: ({ play, tone }) => play({ sound: tone }),
      0.3: ({ set }) => set({ speed: 2 }),
      0.6: ({ set }) => set({ speed: 0.5 }),
    });
    expect(heard.hertz(0, 0.3)).toBeCloseTo(400, -1);
    expect(heard.hertz(0.3, 0.6)).toBeCloseTo(800, -1);
    expect(heard.hertz(0.6, 1)).toBeCloseTo(200, -1);
    expect(heard.states[0.8]).toEqual([1, false]);
  });

  await test.step('a pause is silent, and play goes on from the same place', async () => {
    const heard = await render(page, {
      0: ({ play, ramp }) => play({ sound: ramp }),
      0.3: ({ set }) => set({ paused: true }),
      0.6: ({ set }) => set({ paused: false }),
    });
    expect(heard.at(0.2, 0.7, 0.9)).toEqual([0.2, 0.4, 0.6]);
    expect([heard.peak(0.34, 0.6), heard.states[0.5]]).toEqual([0, [0.3, false]]);
    expect(heard.largestStep).toBeLessThan(0.01);
  });

  await test.step('a loop has no gap, and plays out when it is turned off', async () => {
    const heard = await render(page, {
      0: ({ play, shortRamp }) => play({ sound: shortRamp, loop: true }),
      0.6: ({ set }) => set({ loop: false }),
    });
    expect(heard.between(0.25, 0.5)).toEqual(heard.between(0, 0.25));
    expect([...heard.at(0.35, 0.7), heard.peak(0.75, 1)]).toEqual([0.1, 0.2, 0]);
    expect([0.4, 0.74, 0.76].map((time) => heard.states[time])).toEqual([
      [0.15, false],
      [0.24, false],
      [0.25, true],
    ]);
  });

  await test.step('volumes multiply, keep the attack and do not click', async () => {
    const heard = await render(page, {
      0: ({ play, level, world, AudioOutput }) => {
        world.insertResource(AudioOutput({ volume: 0.5 }));
        play({ sound: level, volume: 2 });
      },
      0.2: ({ set }) => set({ volume: 0.5 }),
      0.4: ({ world, AudioOutput }) => world.insertResource(AudioOutput({ volume: 2 })),
      0.6: ({ set }) => set({ volume: 0 }),
    });
    expect(heard.at(0, 0.3, 0.5, 0.7)).toEqual([1, 0.25, 1, 0]);
    expect([heard.largestStep < 0.03, heard.states[0.8]]).toEqual([true, [0.8, false]]);
  });

  await test.step('time seeks: at the start, in play, in a pause and after the end', async () => {
    const heard = await render(page, {
      0: ({ play, ramp }) => play({ sound: ramp, time: 0.5 }),
      0.2: ({ set }) => set({ time: 0.1 }),
      0.4: ({ set }) => set({ paused: true }),
      0.44: ({ set }) => set({ time: 0.8 }),
      0.5: ({ set }) => set({ paused: false }),
      0.64: ({ set }) => set({ time: 7 }),
      0.8: ({ set }) => set({ time: 0 }),
    });
    expect(heard.at(0.1, 0.3, 0.48, 0.6, 0.7, 0.9)).toEqual([0.6, 0.2, 0, 0.9, 0, 0.1]);
    expect([heard.states[0.7], heard.states[0.8]]).toEqual([
      [1, true],
      [0, false],
    ]);
    expect(heard.largestStep).toBeLessThan(0.03);
  });

  await test.step('another handle starts again, and a replaced sound carries on', async () => {
    const heard = await render(page, {
      0: ({ play, level }) => play({ sound: level }),
      0.2: ({ set, ramp }) => set({ sound: ramp }),
      0.4: ({ sounds, ramp, samples }) =>
        sounds.set(
          ramp,
          samples(1, (time) => -time),
        ),
      0.6: ({ sounds, ramp }) => sounds.remove(ramp),
      0.8: ({ set, shortRamp }) => set({ sound: shortRamp, time: 0.1 }),
    });
    expect(heard.at(0.1, 0.3, 0.5, 0.7, 0.9)).toEqual([1, 0.1, -0.3, 0, 0.2]);
    expect(heard.states[0.7]).toEqual([0.4, true]);
  });

  await test.step('numbers that Web Audio refuses count as 0, and harm no other sound', async () => {
    const heard = await render(page, {
      0: ({ play, level, ramp, SpatialAudio, Transform }) => {
        for (const bad of [NaN, -1, Infinity, -Infinity]) {
          play({ sound: level, volume: bad });
          play({ sound: level, speed: bad });
          play({ sound: level, time: bad, volume: 0, loop: true });
          play({ sound: level, volume: 0 }, SpatialAudio({ referenceDistance: bad, rolloff: bad }));
        }
        play({ sound: level }, SpatialAudio, Transform.fromXyz(NaN, 0, 0));
        play({ sound: ramp });
      },
      0.2: ({ set }) => set({ volume: NaN, time: NaN }),
      0.4: ({ set }) => set({ volume: 1 }),
      0.6: ({ world, AudioOutput }) => world.insertResource(AudioOutput({ volume: NaN })),
      0.8: ({ world, AudioOutput }) => world.insertResource(AudioOutput({ volume: 1 })),
    });
    expect(heard.at(0.1, 0.3, 0.5, 0.7, 0.9)).toEqual([0.1, 0, 0.3, 0, 0.7]);
  });
});

test('a sound stops with its entity, and an entity can go with its sound', async ({ page }) => {
  const endings = {
    despawn: ({ world, entity }) => world.despawn(entity),
    remove: ({ world, entity, AudioPlayer }) => world.remove(entity, AudioPlayer),
    disable: ({ world, entity, Disabled }) => world.insert(entity, Disabled),
    clear: ({ world }) => world.clearEntities(),
    exit: ({ app }) => app.run().then(() => 'ended'),
  };
  for (const [name, end] of Object.entries(endings)) {
    const heard = await render(page, {
      0: ({ play, level }) => play({ sound: level, loop: true }),
      0.4: end,
    });
    expect([...heard.at(0.39), heard.peak(0.44, 1)], name).toEqual([1, 0]);
    expect(heard.largestStep, name).toBeLessThan(0.03);
  }

  const enabled = await render(page, {
    0: ({ play, ramp }) => play({ sound: ramp }),
    0.2: endings.disable,
    0.6: ({ world, entity, Disabled }) => world.remove(entity, Disabled),
  });
  // It goes on from the last frame that saw it.
  expect(enabled.at(0.5, 0.7)).toEqual([0, 0.28]);

  const { states, at } = await render(page, {
    0: ({ play, shortRamp }) => play({ sound: shortRamp, whenDone: 'remove' }),
    0.5: ({ play, shortRamp }) => play({ sound: shortRamp, whenDone: 'despawn' }),
  });
  expect(at(0.249, 0.749)).toEqual([0.249, 0.249]);
  expect([states[0.24], states[0.26], states[0.76]]).toEqual([
    [0.24, false],
    'removed',
    'despawned',
  ]);
});

test('a spatial sound is heard from where it is', async ({ page }) => {
  const moved = await render(page, {
    0: ({ play, level, SpatialAudio, Transform }) =>
      play({ sound: level }, SpatialAudio({ referenceDistance: 2 }), Transform.fromXyz(-2, 0, 0)),
    0.2: ({ world, entity, Transform }) => world.insert(entity, Transform.fromXyz(8, 0, 0)),
    0.4: ({ world, entity, Transform }) => world.insert(entity, Transform.fromXyz(0, 0, -4)),
    0.6: ({ world, SpatialListener, Transform, Vec3 }) =>
      world.spawn(
        SpatialListener,
        Transform.fromXyz(0, 0, -8)
          .lookingAt(new Vec3(1, 0, -8))
          .withScale(3),
      ),
    0.8: ({ world, entity, SpatialAudio }) => world.remove(entity, SpatialAudio),
  });
  expect(moved.ears(0, 0.3, 0.5, 0.7, 0.9)).toEqual([
    [1, 0],
    [0, 0.25],
    [0.354, 0.354],
    [0, 0.5],
    [1, 1],
  ]);
  expect(moved.largestStep).toBeLessThan(0.06);

  const carried = await render(page, {
    0: ({ play, sounds, samples, world, ChildOf, Transform }) => {
      const sound = sounds.add(
        samples(
          1,
          () => 0.8,
          () => 0.2,
        ),
      );
      play({ sound }, ChildOf(world.spawn(Transform.fromXyz(1, 0, 0))));
    },
    0.4: ({ world, entity, SpatialAudio }) => world.insert(entity, SpatialAudio),
  });
  expect(carried.ears(0.2, 0.6), 'stereo, then on a parent').toEqual([
    [0.8, 0.2],
    [0, 0.5],
  ]);
});

test('files are decoded, and one that is not sound is reported', async ({ page, complaints }) => {
  const loaded = await page.evaluate(async () => {
    const { App, AssetServer, AudioPlayer, AudioPlugin, Sounds } = window.covey;
    const app = new App().addPlugins(AudioPlugin);
    const assets = app.world.resource(AssetServer);
    const handles = [
      assets.load(Sounds, 'assets/marimba.wav'),
      assets.load(Sounds, 'assets/music-box.wav'),
      assets.load(Sounds, 'assets/chime.wav', { sampleRate: 16_000 }),
      assets.load(Sounds, 'assets/bird.png'),
    ];
    const doomed = app.world.spawn(AudioPlayer({ sound: handles[3], whenDone: 'despawn' }));
    const isAlive = () => (app.update(0), app.world.isAlive(doomed));
    const lives = [isAlive()];
    while (handles.some((handle) => assets.state(handle) === 'loading')) {
      await new Promise((next) => setTimeout(next));
    }
    const sounds = handles.slice(0, 3).map((handle) => {
      const { sampleRate, duration, channels } = app.world.resource(Sounds).get(handle);
      const peak = channels[0].reduce((most, sample) => Math.max(most, Math.abs(sample)));
      const seam = Math.abs(channels[0][0] - channels[0].at(-1));
      return [sampleRate, duration, channels.length, peak.toFixed(1), seam < 0.001];
    });
    return { sounds, lives: [...lives, isAlive()] };
  });
  expect(loaded).toEqual({
    sounds: [
      [48_000, 4, 1, '0.6', true],
      [48_000, 3.2, 1, '0.6', true],
      [16_000, 1, 1, '0.6', true],
    ],
    lives: [true, false],
  });
  expect(complaints.splice(0)).toEqual([expect.stringMatching(/bird\.png.*cannot decode it/)]);
});
