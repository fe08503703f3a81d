import { expect, test } from './shared-scene.ts';

const [RED, GREEN, BLUE, WHITE, CLEAR] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff', '#000000'];

test('chunks show, flip, edit, sort, cull and free their tiles, with no seams', async ({
  scene,
}) => {
  await scene.start();
  await scene.frame(({ world, images, kept, ...c }) => {
    kept.camera = world.spawn(c.Camera2d, c.Camera({ clearColor: c.Color.BLACK }));
    const [r, g, b, w] = [0xff0000ff, 0xff00ff00, 0xffff0000, 0xffffffff];
    const data = new Uint8Array(Uint32Array.of(r, r, r, r, g, g, g, g, r, g, b, w).buffer);
    kept.pixels = { width: 2, height: 2, layers: 3, data, wrap: 'repeat' };
    kept.tileset = images.add({ ...kept.pixels, filter: 'nearest' });
    kept.grid = { tileset: kept.tileset, columns: 3, rows: 2, tileSize: new c.Vec2(20, 20) };
    kept.chunk = () => world.get(kept.map, c.mut(c.TilemapChunk));
  });
  const quarters = (shot) => [
    shot.hex(45, 55),
    shot.hex(55, 55),
    shot.hex(45, 65),
    shot.hex(55, 65),
  ];

  const first = await scene.frame(({ world, kept, TilemapChunk }) => {
    kept.map = world.spawn(TilemapChunk({ ...kept.grid, tiles: [0, 1, -1, 1, 2, 0] }));
  });
  expect([30, 50, 70].map((x) => first.hex(x, 40))).toEqual([RED, GREEN, CLEAR]);
  expect([...quarters(first), first.drawCalls]).toEqual([RED, GREEN, BLUE, WHITE, 1]);

  for (const [flips, expected] of [
    [{ x: true }, [GREEN, RED, WHITE, BLUE]],
    [{ y: true }, [BLUE, WHITE, RED, GREEN]],
    [{ x: true, diagonal: true }, [BLUE, RED, WHITE, GREEN]],
  ]) {
    const shot = await scene.frame(
      ({ kept, flipTile }, flips) => kept.chunk().setTile(1, 1, flipTile(2, flips)),
      flips,
    );
    expect(quarters(shot)).toEqual(expected);
  }

  await test.step('it is sorted among sprites', async () => {
    const shot = await scene.frame(({ world, kept, ...c }) => {
      kept.sprites = [-1, 1].map((z) =>
        world.spawn(c.Sprite({ size: new c.Vec2(80, 4) }), c.Transform.fromXyz(0, 10 + z * 5, z)),
      );
    });
    expect([shot.hex(30, 35), shot.hex(30, 45), shot.hex(70, 45)]).toEqual([WHITE, RED, WHITE]);
    await scene.run(({ world, kept }) => kept.sprites.forEach((sprite) => world.despawn(sprite)));
  });

  await test.step('mistakes are explained, and can be mended', async () => {
    expect((await scene.frame(({ kept }) => kept.chunk().setTile(0, 0, 3))).hex(30, 40)).toBe(
      CLEAR,
    );
    expect((await scene.frame(({ kept }) => void (kept.chunk().rows = 5))).drawCalls).toBe(0);
    expect(scene.complaints.splice(0)).toEqual([
      expect.stringContaining("has the tile 3, but its tileset's layers end at 2"),
      expect.stringContaining('3×5 needs 15 tiles, but has 6'),
    ]);
    const mended = await scene.frame(({ kept }) => {
      Object.assign(kept.chunk(), { rows: 2, tiles: [0, 1, -1, 1, 2, 0] });
    });
    expect(mended.pixels).toBe(first.pixels);
  });

  await test.step('smooth tiles neither bleed nor part, at any zoom or angle', async () => {
    await scene.frame(({ images, kept }) => images.set(kept.tileset, kept.pixels));
    await scene.frame(({ world, kept }) => world.despawn(kept.map));
    const held = ({ gpu, meshes }) => [gpu.alive(), meshes.count];
    const before = await scene.run(held);
    await scene.run(({ world, kept, ...c }) => {
      const grid = { ...kept.grid, columns: 64, rows: 64, tiles: Array(4096).fill(1) };
      kept.maps = [
        [-1, -1],
        [-1, 1],
        [1, -1],
        [1, 1],
        [9, 9],
      ].map(([x, y]) => world.spawn(c.TilemapChunk(grid), c.Transform.fromXyz(x * 640, y * 640)));
    });
    for (const scale of [0.013, 0.77, 3.3, 17]) {
      const shot = await scene.frame(({ world, kept, Transform, Quat }, scale) => {
        const turned = Transform.fromXyz(0.3, 0.17).withRotation(Quat.fromRotationZ(scale));
        world.insert(kept.camera, turned.withScale({ x: scale, y: scale, z: 1 }));
      }, scale);
      expect([shot.hex(50, 50), shot.colorCount, shot.drawCalls]).toEqual([GREEN, 1, 4]);
    }

    const edited = await scene.frame(({ world, kept, mut, TilemapChunk }) => {
      world.get(kept.maps[0], mut(TilemapChunk)).setTile(60, 3, 0);
    });
    expect(edited.colorCount).toBeGreaterThan(1);
    // A page of that chunk's 16 KiB of tiles, and a page of styles.
    expect(edited.uploadedBytes).toBe(2048);
    await scene.frame(({ world, kept }) => kept.maps.forEach((map) => world.despawn(map)));
    expect(await scene.run(held)).toEqual(before);
  });
});
