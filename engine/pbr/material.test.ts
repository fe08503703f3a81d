import { expect, it } from 'vitest';
import { Color, Images, Materials, mut, shader, World } from '../index.ts';

const world = new World();
const materials = world.resource(mut(Materials));
const image = world.resource(mut(Images)).add({ width: 1, height: 1 });
const added = (init) => materials.get(materials.add(init));

it('lets a map show as it is, unless its factor is given', () => {
  const maps = { emissiveMap: image, metallicRoughnessMap: image };
  expect(added({})).toMatchObject({ emissive: Color.BLACK, roughness: 0.5, metallic: 0 });
  expect(added(maps)).toMatchObject({ emissive: Color.WHITE, roughness: 1, metallic: 1 });
  expect(added({ ...maps, emissive: Color.BLACK, metallic: 0 })).toMatchObject({
    emissive: Color.BLACK,
    metallic: 0,
  });
});

it('can be spread into a changed copy', () => {
  const glass = added({
    alphaMode: 'blend',
    normalMap: image,
    shader: shader('S', { source: '' })(),
  });
  expect(added({ ...glass, fog: false })).toEqual({ ...glass, fog: false });
});

it.each([
  [{ alphaMode: 'transparent' }, /one of 'opaque', 'mask'/],
  [{ normalMap: 'bumps.png' }, /a handle from Images/],
  [{ shader: shader('Ripple', { source: '' }) }, /such as Ripple\(\)/],
  [{ shader: 'fn surface() {}' }, /a shader with its inputs/],
  [{ shader: null }, /a shader with its inputs/],
  [
    { shader: shader('S', { source: '', textures: { next: 'output' } })() },
    /only a compute shader/,
  ],
  [Color.WHITE, /such as \{ baseColor \}/],
])('explains a wrong material: %#', (init, message) => expect(() => added(init)).toThrow(message));
