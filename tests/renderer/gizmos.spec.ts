import { expect, test } from './from-above.ts';

test('lines keep their width, hide behind meshes unless on top, and last one frame', async ({
  scene,
}) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    world.spawn(kept.tile, kept.paint('#0000ff'), kept.at(0, 2, 0).withScale(new c.Vec3(1, 1, 5)));
    const groups = {
      a: c.Gizmos,
      b: c.gizmoGroup('Top', { onTop: true, lineWidth: 6 }),
      c: c.gizmoGroup('Other', { layers: [70] }),
    };
    world.runSystem(
      c.system('draw', groups, (pens) =>
        Object.values(pens).forEach((pen, at) =>
          pen.line(new c.Vec3(-4, 0, at * 2), new c.Vec3(4, 0, at * 2), c.Color.hex('#7c90ff')),
        ),
      ),
    );
  });
  const rows = (x: number) => [...Array(100).keys()].filter((y) => shot.hex(x, y) === '#7c90ff');
  const top = [67, 68, 69, 70, 71, 72];
  expect([rows(20), rows(50), rows(5)]).toEqual([[49, 50, ...top], top, []]);
  expect((await scene.frame()).colorCount).toBe(2);
});

test('a line on a surface that passes behind the camera is drawn up to it', async ({ scene }) => {
  const shot = await scene.frame(({ world, kept, ...c }) => {
    world.clearEntities();
    world.spawn(c.Camera3d, kept.at(0, 1, 0));
    world.spawn(kept.floor, kept.paint('#0000ff'), c.Transform().withScale(9));
    world.runSystem(
      c.system('draw', { gizmos: c.Gizmos }, ({ gizmos }) =>
        gizmos.line(new c.Vec3(0, 0, -20), new c.Vec3(0, 0, 100)),
      ),
    );
  });
  expect([shot.hex(50, 60), shot.hex(50, 80), shot.hex(50, 99), shot.hex(50, 30)]).toEqual([
    '#ffffff',
    '#ffffff',
    '#ffffff',
    '#1b1e2b',
  ]);
});

test('a fixed update’s lines stay until the next, uploaded once, and a group that is off costs nothing', async ({
  scene,
}) => {
  const first = await scene.frame(({ app, world, kept, ...c }) => {
    world.clearEntities();
    world.spawn(c.Camera2d);
    world.resource(c.mut(c.FixedTime)).step = 0.2;
    let steps = 0;
    app.addSystems(
      c.FixedUpdate,
      c.system('draw', { gizmos: c.Gizmos }, ({ gizmos }) => {
        kept.pen = gizmos;
        gizmos.circle(c.Vec2.ZERO, 10 * ++steps);
      }),
    );
    app.update(0.2);
  });
  const rings = (shot) => [60, 70].map((x) => shot.rgb(x, 50)[0] > 200);
  const second = await scene.frame(({ app }) => app.update(0.2));
  expect([rings(first), rings(second)]).toEqual([
    [true, false],
    [false, true],
  ]);

  const writes = await scene.run(({ app, kept, gpu }) => {
    const on = gpu.count(() => app.update(0)).writeBuffer;
    kept.pen.enabled = false;
    return on - gpu.count(() => app.update(0)).writeBuffer;
  });
  expect(writes, 'only the line width').toBe(1);
  expect(await scene.frame()).toMatchObject({ drawCalls: 0, colorCount: 1 });
});

test('a see-through strip is no darker at its joints', async ({ scene }) => {
  const shot = await scene.frame(({ world, ...c }) => {
    const points = [-4, -1, 0, 4].map((x) => new c.Vec3(x, 0, 0));
    const draw = ({ pen }) => pen.strip(points, c.Color.WHITE.withAlpha(0.5));
    world.runSystem(c.system('draw', { pen: c.gizmoGroup('Wide', { lineWidth: 8 }) }, draw));
  });
  expect([shot.colorCount, shot.hex(40, 50)]).toEqual([2, shot.hex(20, 50)]);
});
