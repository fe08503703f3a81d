import { expect, it } from 'vitest';
import { Color, cuboid, Images, Materials, Mesh3d, Meshes, mut, World } from '../index.ts';

it('adds, replaces and removes behind a handle', () => {
  const materials = new World().resource(mut(Materials));
  const handle = materials.add({ roughness: 1 });
  materials.set(handle, { ...materials.get(handle), baseColor: Color.BLACK });
  expect(materials.get(handle)).toMatchObject({
    roughness: 1,
    metallic: 0,
    baseColor: Color.BLACK,
  });
  expect([materials.remove(handle), materials.remove(handle), materials.count]).toEqual([
    true,
    false,
    0,
  ]);
});

it('explains a wrong asset or a handle from the wrong collection', () => {
  const world = new World();
  const [meshes, materials, images] = [Meshes, Materials, Images].map((type) =>
    world.resource(mut(type)),
  );
  expect(() => Mesh3d(cuboid())).toThrow(
    /must be a handle from Meshes, but got an instance of Mesh/,
  );
  expect(() => Mesh3d(materials.add({}))).toThrow(/handle from Meshes/);
  expect(() => meshes.add(cuboid)).toThrow(/such as cuboid\(1, 1, 1\)/);
  expect(() => materials.add({ color: Color.BLACK })).toThrow(
    /no field 'color'. Its fields are baseColor/,
  );
  expect(() => materials.add({ baseColor: '#fff' })).toThrow(/must be a Color/);
  expect(() => images.add({ width: 2, height: 2, data: new Uint8Array(4) })).toThrow(/16 bytes/);
});
