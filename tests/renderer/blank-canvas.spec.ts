import { expect, test } from './scene.ts';

const MISTAKES = {
  'an empty world': [() => {}, /there is no camera/],
  'no camera': [({ world, Sprite }) => void world.spawn(Sprite), /there is no Camera2d/],
  'the wrong kind of camera': [
    ({ world, meshes, ...c }) => {
      world.spawn(c.Camera2d);
      // Shadow maps are drawn even so.
      world.spawn(c.PointLight({ shadows: true }));
      world.spawn(c.Mesh3d(meshes.add(c.cuboid())));
    },
    /there is no Camera3d/,
  ],
  'a camera that no plugin draws for': [
    ({ world, Camera }) => void world.spawn(Camera),
    /no plugin draws for this camera/,
  ],
} as const;

const twoSeconds = ({ app }) => {
  for (let frame = 0; frame < 8; frame++) app.update(0.25);
};

for (const [name, [setUp, message]] of Object.entries(MISTAKES)) {
  test(`${name} is explained once`, async ({ scene }) => {
    await scene.start();
    await scene.run(setUp);
    await scene.frame(twoSeconds);
    expect(scene.complaints.splice(0)).toEqual([expect.stringMatching(message)]);
  });
}

test('a camera that comes a few frames late is no mistake', async ({ scene }) => {
  await scene.start();
  await scene.frame(({ world, Sprite }) => void world.spawn(Sprite));
  await scene.run(({ world, Camera2d }) => void world.spawn(Camera2d));
  await scene.frame(twoSeconds);
  expect(scene.complaints).toEqual([]);
});
