import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { App, PostUpdate } from '../app/index.ts';
import { changed, mut } from '../ecs/index.ts';
import { Mat4, Quat, Vec2, Vec3 } from '../math/index.ts';
import { Camera, Images, Viewport, Orthographic, Perspective } from '../render/index.ts';
import { VirtualTime } from '../time/index.ts';
import { Transform } from '../transform/index.ts';
import { type Drag, OrbitGestures } from './gestures.ts';
import { OrbitController, OrbitPlugin } from './index.ts';
import { orbitCameras } from './orbit.ts';
import { createPicker } from './pick.ts';

/** A camera with a view of 200 × 100 pixels, and no damping unless asked. */
function rig(settings = {}, translation = new Vec3(0, 0, 10), ...more) {
  const app = new App().addSystems(PostUpdate, orbitCameras);
  const { world } = app;
  const controller = OrbitController({ damping: 0, ...settings });
  const camera = world.spawn(controller, Transform({ translation }), Perspective, ...more);
  const view = { camera, width: 200, height: 100 };
  const gestures = world.resource(mut(OrbitGestures));
  const writes = world.query(changed(Transform));
  const frame = (seconds = 1 / 60) => app.update(seconds);
  return {
    world,
    camera,
    view,
    gestures,
    frame,
    transform: world.get(camera, mut(Transform)),
    orbit: world.get(camera, mut(OrbitController)),
    drag(drag: Drag, x: number, y: number) {
      gestures.press(1, new Vec2(), view);
      gestures.move(1, new Vec2(x, y), drag);
      gestures.release(1);
    },
    /** Whether the next frame marks the transform changed. */
    frameWrites() {
      writes.each(() => {});
      frame();
      return writes.count > 0;
    },
  };
}

const near = (x: number, y: number, z: number) =>
  expect.objectContaining({
    x: expect.closeTo(x, 3),
    y: expect.closeTo(y, 3),
    z: expect.closeTo(z, 3),
  });

it('faces its target from wherever it is put, and then rests', async () => {
  const part = fc.oneof(fc.constant(0), fc.float({ min: -1e4, max: 1e4, noNaN: true }));
  const point = fc.tuple(part, part, part).map((parts) => new Vec3(...parts));
  await fc.assert(
    fc.property(point, point, part, part, (target, position, x, y) => {
      fc.pre(target.distance(position) > 1);
      const { transform, frame, frameWrites, drag } = rig({ target }, position);
      transform.rotation = Quat.fromEuler(x, y, x + y);
      frame();
      expect(transform.translation.distance(position)).toBe(0);
      expect(transform.forward().angleTo(target.sub(position))).toBeLessThan(0.02);
      expect(transform.right().y).toBeCloseTo(0, 4);
      expect(transform.up().y).toBeGreaterThan(-1e-5);
      expect(frameWrites()).toBe(false);
      drag('turn', x, y);
      frame();
      expect(frameWrites()).toBe(false);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('follows a system that moves the target or the transform', () => {
  const { transform, orbit, frame } = rig();
  frame();
  orbit.target = new Vec3(10, 0, 10);
  frame();
  expect([transform.translation.clone(), transform.forward()]).toEqual([
    near(0, 0, 10),
    near(1, 0, 0),
  ]);
  transform.translation = new Vec3(10, 5, 10);
  frame();
  expect(transform.forward()).toEqual(near(0, -1, 0));
});

it('turns the scene with the drag, and keeps its heading over a pole', () => {
  const { transform, drag, frame } = rig();
  for (const [x, y, position] of [
    [50, 0, near(-10, 0, 0)],
    [0, 500, near(0, 10, 0)],
    [0, -50, near(-10, 0, 0)],
  ]) {
    drag('turn', x, y);
    frame();
    expect(transform.translation.clone()).toEqual(position);
  }
});

it('stops at its limits, and writes nothing while pushed against them', () => {
  const limits = { minDistance: 3.3, maxDistance: 7.7, minPitch: 0.1, maxPitch: 0.9 };
  const { transform, drag, frame, frameWrites } = rig(limits);
  for (const [push, distance, pitch] of [
    [0, 7.7, 0.1],
    [-1e6, 3.3, 0.1],
    [1e6, 7.7, 0.9],
  ]) {
    const shove = () => (drag('zoom', 0, push), drag('turn', 0, push));
    shove();
    frame();
    expect(transform.translation.clone()).toEqual(
      near(0, distance * Math.sin(pitch), distance * Math.cos(pitch)),
    );
    shove();
    expect(frameWrites()).toBe(false);
  }
});

it('backs away from a target that it starts on', () => {
  const { transform, frame } = rig({ minDistance: 2 }, Vec3.ZERO);
  frame();
  expect(transform.translation.clone()).toEqual(near(0, 0, 2));
});

it.each([
  ['perspective', [], Mat4.perspective(Math.PI / 4, 2, 0.1)],
  ['orthographic', [Orthographic({ minWidth: 8 })], Mat4.orthographic(8, 4, -99, 99)],
  ['pixel', [Orthographic], Mat4.orthographic(200, 100, -99, 99)],
])('pans a %s view so that the old target stays under the pointer', (_, lens, clipFromView) => {
  const { transform, drag, frame } = rig({ target: Vec3.ONE }, new Vec3(4, 5, 6), ...lens);
  drag('pan', 30, 10);
  frame();
  const viewFromWorld = Mat4.fromTrs(transform.translation, transform.rotation).inverse();
  const { x, y } = clipFromView.mul(viewFromWorld).transformPoint(Vec3.ONE);
  expect([x * 100, -y * 50]).toEqual([expect.closeTo(30, 2), expect.closeTo(10, 2)]);
});

it.each([
  [{ minWidth: 8, minHeight: 2 }, {}, [4, 1]],
  [{ minWidth: 8, minHeight: 2 }, { minDistance: 6 }, [6, 1.5]],
  [{}, {}, [0, 50]],
])('pinches an orthographic view of %o with %o', (extent, limits, expected) => {
  const { world, camera, view, gestures, frame, frameWrites } = rig(
    limits,
    undefined,
    Orthographic(extent),
  );
  frame();
  gestures.press(1, new Vec2(-10, 0), view);
  gestures.press(2, new Vec2(10, 0), undefined);
  gestures.press(3, new Vec2(), undefined);
  gestures.move(1, new Vec2(-20, 0), 'turn');
  gestures.move(2, new Vec2(20, 0), 'turn');
  gestures.move(3, new Vec2(70, 70), 'turn');
  expect(frameWrites()).toBe(false);
  const { minWidth, minHeight } = world.get(camera, Orthographic);
  expect([minWidth, minHeight]).toEqual(expected);
});

it.each([2, 30, 240])(
  'eases alike at %i frames a second, even when paused, and settles',
  (rate) => {
    const { world, transform, drag, frame, frameWrites } = rig({ damping: 0.5 });
    world.insertResource(VirtualTime({ paused: true }));
    drag('turn', -50, 0);
    for (let at = 0; at < rate / 2; at++) frame(1 / rate);
    const yaw = (Math.PI / 2) * (1 - 1 / Math.E);
    expect(transform.translation.clone()).toEqual(near(10 * Math.sin(yaw), 0, 10 * Math.cos(yaw)));
    for (let at = 0; at < rate * 6; at++) frame(1 / rate);
    expect(transform.translation.clone()).toEqual(near(10, 0, 0));
    expect(frameWrites()).toBe(false);
  },
);

it('turns by itself on game time without drifting, except while held', () => {
  const { world, view, gestures, transform, frame, frameWrites } = rig(
    { autoRotate: Math.PI / 2 },
    new Vec3(0, 3, 4),
  );
  for (let at = 0; at < 60 * 101; at++) frame();
  expect(transform.translation.clone()).toEqual(near(4, 3, 0));
  gestures.press(1, new Vec2(), view);
  expect(frameWrites()).toBe(false);
  gestures.release(1);
  expect(frameWrites()).toBe(true);
  world.insertResource(VirtualTime({ paused: true }));
  expect(frameWrites()).toBe(false);
});

it('does nothing when off, and saves nothing up', () => {
  const { orbit, view, gestures, frameWrites } = rig({ enabled: false, target: Vec3.X });
  gestures.press(1, new Vec2(), view);
  gestures.move(1, Vec2.ONE, 'turn');
  expect([frameWrites(), gestures.held]).toEqual([false, undefined]);
  Object.assign(orbit, { enabled: true, target: Vec3.ZERO });
  expect(frameWrites()).toBe(false);
});

it('waits while a finger may be scrolling the page, and loses none of a sideways drag', () => {
  const { transform, view, gestures, frame, frameWrites } = rig();
  frame();
  gestures.press(1, new Vec2(), view, true);
  for (const to of [new Vec2(3, 0), new Vec2(10, 30)]) gestures.move(1, to, 'turn');
  expect(frameWrites()).toBe(false);
  gestures.move(1, new Vec2(50, 0), 'turn');
  frame();
  expect(transform.translation.clone()).toEqual(near(-10, 0, 0));
});

it('forbids what has a speed of 0', () => {
  const { drag, frameWrites } = rig({ rotateSpeed: 0, panSpeed: 0, zoomSpeed: 0 });
  for (const kind of ['turn', 'pan', 'zoom']) drag(kind, 9, 9);
  expect(frameWrites()).toBe(false);
});

it('picks the top active camera, through overlays but not through backdrops', () => {
  const { world } = new App();
  const pick = createPicker(world);
  const at = () => pick(new Vec2(200, 100), Vec2.ONE)?.camera;
  const top = world.spawn(Camera({ order: 2 }), OrbitController);
  const low = world.spawn(Camera({ order: 1 }), OrbitController);
  world.spawn(Camera({ order: 3, active: false }), OrbitController);
  const cover = world.spawn(Camera({ order: 4, clear: false }));
  expect(at()).toBe(top);
  expect([pick(Vec2.ONE).camera, pick(Vec2.ONE, undefined, low).camera]).toEqual([top, low]);
  world.get(cover, mut(Camera)).clear = true;
  expect(at()).toBeUndefined();
  world.insert(cover, Viewport({ x: 0.5 }));
  world.insert(top, Viewport({ width: 0.25 }));
  expect(pick(new Vec2(200, 100), Vec2.ONE)).toEqual({ camera: top, width: 50, height: 100 });
  world.get(top, mut(Camera)).target = world.resource(mut(Images)).add({ width: 1, height: 1 });
  expect(at()).toBe(low);
});

it.each([
  [{ minDistance: 5, maxDistance: 2 }, 'minDistance ≤ maxDistance, but has 5, 2'],
  [{ minPitch: 1, maxPitch: 0 }, 'minPitch ≤ maxPitch'],
  [{ damping: -1 }, 'a damping of 0 seconds or more'],
  [{ autoRotate: Infinity }, 'a finite autoRotate'],
  [{ target: new Vec3(Infinity, 0, 0) }, 'a finite target'],
])('refuses %o', (settings, message) => {
  expect(() => rig(settings).frame()).toThrow(message);
});

it('says what to do when there is no canvas', async () => {
  await expect(new App().addPlugins(OrbitPlugin).run()).rejects.toThrow(
    'Add it after DefaultPlugins',
  );
});
