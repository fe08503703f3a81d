import { expect, test } from './scene.ts';

/** Logs each pointer event, but for moves, as the entity that it reaches hears it. */
const prepare = ({ world, kept, system, on, observedBy, Name, ...c }) => {
  kept.log = [];
  const types = [
    'PointerOver',
    'PointerOut',
    'PointerDown',
    'Click',
    'DragStart',
    'Drag',
    'DragEnd',
  ];
  const observers = types.map((type) =>
    system(type, { event: on(c[type]) }, ({ event }) => {
      kept.log.push(`${type} ${world.get(event.currentTarget, Name).value}`);
      kept.data = event.data;
      if (type === 'Drag') kept.drag = event.data;
    }),
  );
  kept.named = (name) => [Name(name), observedBy(...observers)];
};
const heard = ({ app, kept }) => (app.update(1 / 60), kept.log.splice(0));

async function clicked(scene, x, y) {
  await scene.page.mouse.click(x, y);
  const log = await scene.run(heard);
  return log.flatMap((line) => /^Click (.*)/.exec(line)?.[1] ?? []).join();
}

test('sprites and 2D meshes: order, transforms, bubbling, hover and drags', async ({
  scene,
  page,
}) => {
  await scene.start();
  await scene.run(prepare);
  await scene.frame(({ world, kept, meshes, Sprite, Vec2, Transform, Pickable, ...c }) => {
    const square = (x, y) => Sprite({ size: new Vec2(x, y) });
    world.spawn(c.Camera2d);
    world.spawn(kept.named('floor'), square(100, 100), Pickable, Transform.fromXyz(0, 0, -1));
    world.spawn(kept.named('decoration'), square(100, 100), Transform.fromXyz(0, 0, 9));
    world.spawn(kept.named('hidden'), square(100, 100), Pickable, c.Visibility('hidden'));
    kept.arm = world.spawn(
      kept.named('arm'),
      Pickable,
      Transform.fromXyz(0, 0).withRotation(c.Quat.fromRotationZ(Math.PI / 2)),
      c.children(
        [kept.named('hand'), square(30, 10), Transform.fromXyz(30, 0)],
        [kept.named('glove'), square(30, 10), Transform.fromXyz(30, 0, 1), Pickable(false)],
      ),
    );
    world.spawn(
      kept.named('disc'),
      c.Mesh2d(meshes.add(c.circle(10))),
      Pickable,
      Transform.fromXyz(-30, -30),
    );
  });
  expect([
    await clicked(scene, 50, 10),
    await clicked(scene, 60, 20),
    await clicked(scene, 26, 80),
    await clicked(scene, 28, 88),
  ]).toEqual(['hand,arm', 'floor', 'disc', 'floor']);

  await page.mouse.move(50, 20);
  await page.mouse.down();
  expect(await scene.run(heard)).toEqual([
    ...['PointerOut floor', 'PointerOver hand', 'PointerOver arm'],
    ...['PointerDown hand', 'PointerDown arm'],
  ]);
  const state = ({ world, kept, Interaction }) => world.get(kept.arm, Interaction).toJSON();
  expect(await scene.run(state)).toEqual({ hovered: true, pressed: true });
  await page.mouse.move(50, 30);
  await page.mouse.up();
  expect((await scene.run(heard)).filter((line) => line.endsWith('hand'))).toEqual([
    'DragStart hand',
    'Drag hand',
    'DragEnd hand',
  ]);
  const drag = await scene.run(({ kept }) => kept.drag);
  expect([drag.delta.y, Math.round(drag.worldDelta.y), Math.round(drag.point.y)]).toEqual([
    10, -10, 20,
  ]);

  await scene.run(
    ({ world, kept, mut, Transform }) => (world.get(kept.arm, mut(Transform)).translation.x = 40),
  );
  expect([...(await scene.run(heard)), ...(await scene.run(heard))]).toEqual([
    ...['PointerOut hand', 'PointerOut arm', 'PointerOver floor'],
  ]);
  expect(await scene.run(state)).toEqual({ hovered: false, pressed: false });
});

test('3D meshes through viewports, layers and stacked cameras, under the UI', async ({ scene }) => {
  await scene.start();
  await scene.run(prepare);
  await scene.frame(
    ({ world, kept, meshes, Transform, Pickable, Camera, Viewport, Mesh3d, ...c }) => {
      const eye = [c.Camera3d, Transform.fromXyz(0, 0, 5), c.Orthographic({ minHeight: 10 })];
      world.spawn(eye, Viewport({ width: 0.5 }));
      world.spawn(
        eye,
        Camera({ order: 1 }),
        Viewport({ x: 0.5, width: 0.5, height: 0.8 }),
        c.RenderLayers([1]),
      );
      world.spawn(c.Camera2d, Camera({ order: 2, clear: false }));
      const wall = Mesh3d(meshes.add(c.cuboid(99, 99, 1)));
      world.spawn(
        kept.named('ball'),
        Mesh3d(meshes.add(c.sphere(0.5))),
        Pickable,
        Transform().withScale(2),
      );
      world.spawn(kept.named('wall'), wall, Pickable, Transform.fromXyz(0, 0, -3));
      world.spawn(kept.named('other'), wall, Pickable, c.RenderLayers([1]));
      const turned = Transform.fromXyz(0, 0, 3).withRotation(c.Quat.fromRotationY(Math.PI));
      world.spawn(
        kept.named('back face'),
        Mesh3d(meshes.add(c.rectangle(99, 99))),
        Pickable,
        turned,
      );
      world.spawn(
        kept.named('sprite'),
        c.Sprite({ size: new c.Vec2(10, 10) }),
        Pickable,
        Transform.fromXyz(25, 0),
      );
      const box = { width: 20, height: 20, background: c.Color.WHITE };
      world.spawn(
        c.Node({ width: '100%', height: '100%' }),
        c.children(
          [
            c.Node({ width: 10, height: 20, overflow: 'clip' }),
            c.children([kept.named('panel'), c.Node({ ...box, shrink: 0 })]),
          ],
          [kept.named('ghost'), c.Node({ ...box, left: 15 }), Pickable(false)],
        ),
      );
    },
  );
  expect(await clicked(scene, 25, 50)).toBe('ball');
  expect((await scene.run(({ kept }) => kept.data.point)).z).toBeCloseTo(1, 1);
  const names = [];
  for (const [x, y] of [
    [34, 59],
    [75, 20],
    [75, 50],
    [75, 90],
    [15, 10],
    [30, 10],
    [5, 10],
  ])
    // prettier-ignore
    names.push(await clicked(scene, x, y));
  expect(names).toEqual(['wall', 'other', 'sprite', '', 'wall', 'wall', 'panel']);
  const pressed = ({ world, Mouse, Pointer }) =>
    [Mouse, Pointer].map((type) => world.resource(type).justPressed());
  expect(await scene.run(pressed)).toEqual([false, false]);
  await clicked(scene, 30, 10);
  expect(await scene.run(pressed)).toEqual([true, true]);
});
