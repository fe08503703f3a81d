import { readdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { LACKS_SHARED, SHARED, WHY_SKIPPED } from '../../tests/support/gltf.ts';
import { gltfApp, numbers } from '../../tests/support/gltf-app.ts';
import { GlobalTransform, MorphWeights, Skin, Transform } from '../index.ts';

beforeEach(({ skip }) => {
  skip(LACKS_SHARED, WHY_SKIPPED);
});

async function blender(name) {
  const app = gltfApp();
  app.assets.addSource('shared', (path) => readFileSync(SHARED + path));
  const opened = await app.open(`shared://${name}/${name}.gltf`);
  expect([...app.warnings, ...app.errors], name).toEqual([]);
  return { ...app, ...opened, outline: app.tree(opened.root) };
}

const imageName = ({ path }) => path.split('#')[1];

it('every export loads without a word', async () => {
  const folders = readdirSync(SHARED, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  expect(folders.length).toBeGreaterThan(0);
  for (const { name } of folders) expect((await blender(name)).entities, name).not.toEqual([]);
});

it('scenes: an empty one, no default, a hierarchy, and lamps exported as bare nodes', async () => {
  const empty = await blender('00_empty_scene');
  expect([empty.outline, empty.get(empty.gltf.scenes.get('Empty Scene')).entityCount]).toEqual([
    'Empty',
    0,
  ]);
  expect((await blender('00_no_scene')).outline).toBe('Cube');
  const nested = await blender('02_node_hierarchy');
  expect([nested.outline, nested.placeOf('Flat_Sphere')]).toEqual([
    'Cube(Flat_Sphere) Camera',
    [4, 4, 0],
  ]);
  const lamps = await blender('04_lights');
  expect([lamps.entities.length, lamps.placeOf('Spot_Linear')]).toEqual([9, [0, 4, -8]]);
});

it('materials: alpha, sides, unlit, vertex colours and none', async () => {
  const blend = await blender('01_alpha_blend');
  const veil = blend.material('Transparent_Plane');
  expect([veil.alphaMode, blend.get(veil.baseColorMap).width]).toEqual(['blend', 16]);
  const mask = (await blender('01_alpha_mask')).material('Alpha_Mask');
  expect([mask.alphaMode, ...numbers([mask.alphaCutoff])]).toEqual(['mask', 0.42]);
  const sides = await blender('01_single_vs_double_sided');
  expect(['mat_single', 'mat_double'].map((name) => sides.material(name).doubleSided)).toEqual([
    false,
    true,
  ]);
  expect(['Orange', 'Blue'].map((await blender('01_unlit')).material)).toMatchObject([
    { unlit: true, alphaMode: 'opaque' },
    { unlit: true, alphaMode: 'blend' },
  ]);
  const { colors } = (await blender('01_color_attribute')).mesh('Triangle');
  expect([...colors].map(Math.round).join('')).toBe('010100111001');
  expect([...(await blender('01_cube_no_material')).gltf.materials.keys()]).toEqual(['Default']);
});

it('maps: all five, two UV sets, and a transform for each', async () => {
  const maps = ['baseColor', 'metallicRoughness', 'normal', 'occlusion', 'emissive'];
  const full = (await blender('01_principled_material')).material('TestMaterial');
  const packed = 'occlusionRoughnessMetallic';
  expect(maps.map((map) => imageName(full[`${map}Map`]))).toEqual(
    ['baseColor', packed, 'normal', packed, 'emissive'].map((name) => `01_principled_${name}`),
  );
  const two = await blender('12_orm_two_uvmaps');
  expect(two.material('Material_MR')).toMatchObject({
    occlusionPlacement: { uvSet: 1 },
    metallicRoughnessPlacement: undefined,
  });
  expect(two.mesh('Cube').secondUvs).toHaveLength(48);
  const moved = (await blender('09_texture_transform')).material('Material');
  const flat = ({ offset, rotation, scale }) =>
    numbers([offset.x, offset.y, rotation, scale.x, scale.y]);
  expect(maps.map((map) => flat(moved[`${map}Placement`]))).toEqual([
    [0.1, 0.2, 0.3, 4, 5],
    [0.2, 0.3, 0.4, 5, 6],
    [0.3, 0.4, 0.5, 6, 7],
    [0.2, 0.3, 0.4, 5, 6],
    [0.5, 0.6, 0.7, 8, 9],
  ]);
});

it('emissive strength, in a file that requires specular-glossiness', async () => {
  const { gltf, material } = await blender('14_emission_strength');
  expect(gltf.materials.size).toBe(18);
  for (const name of gltf.materials.keys()) {
    const { emissiveIntensity, emissiveMap, roughness } = material(name);
    expect([...numbers([emissiveIntensity, roughness]), Boolean(emissiveMap)], name).toEqual([
      name.includes('Strength') ? 5 : 1,
      1,
      name.includes('Texture'),
    ]);
  }
});

it('animations: cubic rotation, morph weights, and one of each on a hierarchy', async () => {
  const turning = await blender('01_cs_rotate');
  turning.pose('CubeAction', 0.5);
  expect(numbers(turning.of('Cube', Transform).rotation)).toEqual([0.3827, 0, 0, 0.9239]);
  const morphed = await blender('01_morphed_cube');
  expect(morphed.mesh('Cube').morphTargets.map(({ name }) => name)).toEqual(['Bottom', 'Top']);
  morphed.pose('KeyAction', 0.25);
  expect(numbers(morphed.of('Cube', MorphWeights).value)).toEqual([0.1563, 0.1563]);
  const all = await blender('03_all_animations');
  all.pose('SphereAction', 1);
  expect(all.placeOf('Tetrahedron')).toEqual([2, 4, -4]);
  all.pose('ConeAction', 1);
  expect(numbers(all.of('Tetrahedron', Transform).scale)).toEqual([2, 4, 2]);
  const fresh = await blender('03_all_animations');
  fresh.pose('CubeAction', 1);
  expect(fresh.placeOf('Tetrahedron')).toEqual([0, 4, 4]);
});

it('a skin, whose first joint is bound where it stands, and whose clip bends it', async () => {
  const { of, entity, get, pose, placeOf } = await blender('03_skinned_cylinder');
  const { joints, bindPose } = of('Cylinder', Skin);
  expect([...joints]).toEqual(
    ['One', 'Two', 'Three', 'Four'].map((name) => entity(`Joint_${name}`)),
  );
  const atRest = of('Joint_One', GlobalTransform).toMatrix().mul(get(bindPose)[0]);
  expect(numbers(atRest.elements)).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  const tips = [0.05, 1].map(
    (time) => (pose('SkeletonAnimation_Root.001', time), placeOf('Joint_Four')),
  );
  expect(tips[1]).not.toEqual(tips[0]);
});
