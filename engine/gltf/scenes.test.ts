import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Model, TRIANGLE } from '../../tests/support/gltf.ts';
import { gltfApp, numbers } from '../../tests/support/gltf-app.ts';
import {
  AnimationClips,
  AnimationTarget,
  Camera,
  Camera3d,
  DirectionalLight,
  GlobalTransform,
  Materials,
  Mesh3d,
  Meshes,
  MorphWeights,
  Orthographic,
  Perspective,
  PointLight,
  Scenes,
  Skin,
  SpotLight,
  Transform,
} from '../index.ts';

const QUARTER_Y = [0, Math.SQRT1_2, 0, Math.SQRT1_2];
const named = (...names) => names.map((name) => ({ name }));
const moveMatrix = (x, y, z) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];

it('spawns the tree of nodes, placed by parts or by matrices', async () => {
  const nodes = [
    {
      name: 'arm',
      children: [2, 1],
      translation: [1, 2, 3],
      rotation: QUARTER_Y,
      scale: [2, 2, 2],
    },
    { name: 'hand', translation: [1, 0, 0] },
    { name: 'mirror', children: [3], matrix: moveMatrix(0, 1, 0).with(5, -3) },
    { name: 'image', translation: [0, 1, 0] },
    { name: 'flat', matrix: moveMatrix(4, 5, 6).with(0, 0) },
    { name: 'left out' },
  ];
  const { open, tree } = gltfApp();
  const { root, placeOf, of } = await open(new Model({ nodes, scenes: [{ nodes: [4, 0] }] }));
  expect(tree(root)).toBe('flat arm(mirror(image) hand)');
  expect(['hand', 'image', 'flat'].map(placeOf)).toEqual([
    [1, 2, 1],
    [1, -2, 3],
    [4, 5, 6],
  ]);
  expect(numbers(of('flat', Transform).rotation)).toEqual([0, 0, 0, 1]);
});

it('shows the default scene, or else the first, or else every node', async () => {
  const nodes = [{ name: 'a', children: [1] }, ...named('b', 'c')];
  const scenes = [{ name: 'Day', nodes: [0] }, { nodes: [0, 2] }];
  const { open, tree } = gltfApp();
  const shown = async (json) => {
    const { root, gltf } = await open(new Model(json));
    return [tree(root), ...gltf.scenes.keys()];
  };
  expect(await shown({ nodes, scenes, scene: 1 })).toEqual(['a(b) c', '1', 'Day']);
  expect(await shown({ nodes, scenes })).toEqual(['a(b)', 'Day', '1']);
  expect(await shown({ nodes })).toEqual(['a(b) c', '0']);
  expect(await shown({ extensions: { KHR_lights_punctual: { lights: [] } } })).toEqual(['', '0']);
  // A child that is listed as a root too stays with its parent.
  expect(await shown({ nodes, scenes: [{ nodes: [1, 0, 0] }] })).toEqual(['a(b)', '0']);
  expect(await shown({ nodes, scenes: [{ nodes: [0] }, { nodes: [1] }] })).toEqual([
    'a(b)',
    '0',
    '1',
  ]);
});

it('spawns a chain of 12,000 nodes', async () => {
  const nodes = Array.from({ length: 12_000 }, (_, at) => ({
    translation: [1, 0, 0],
    children: [at + 1],
  }));
  const scenes = [{ nodes: [...nodes.keys()] }];
  const model = new Model({ nodes: [...nodes, { name: 'end' }], scenes });
  const { open, world } = gltfApp();
  const { placeOf, root, entities } = await open(model);
  expect(placeOf('end')).toEqual([12_000, 0, 0]);
  world.despawn(root);
  expect(world.isAlive(entities.at(-1))).toBe(false);
});

it('labels each part, and loads any by its label from one reading of the file', async () => {
  const model = new Model({ materials: named('Fur', undefined, 'Fur', 'Fur.2', '1') });
  const part = model.primitive({}, { material: 0 });
  model.json.meshes = [{ name: 'Fox #1', primitives: [part, part] }, { primitives: [part] }];
  model.json.nodes = [{ name: 'fox', mesh: 0 }];
  model.json.scenes = [{ name: 'Den' }, { name: 'Field', nodes: [0] }];
  model.json.scene = 1;
  model.clip('Run', [0, 'scale', [0], model.accessor('VEC3', [1, 1, 1])]);
  const { open, assets, get, tree, reads } = gltfApp();
  const { gltf, root, of } = await open(model);
  expect([...gltf.materials.keys()]).toEqual(['Fur', '1.2', 'Fur.3', 'Fur.2', '1']);
  expect([...gltf.meshes.keys()]).toEqual(['Fox #1', 'Fox #1/1', '1']);
  expect(tree(root)).toBe('fox(Fox #1 (part) Fox #1/1 (part))');
  expect(of('Fox #1/1 (part)', Mesh3d).value).toBe(gltf.meshes.get('Fox #1/1'));
  const kinds = [
    [Scenes, gltf.scenes],
    [Meshes, gltf.meshes],
    [Materials, gltf.materials],
    [AnimationClips, gltf.clips],
  ];
  for (const [type, parts] of kinds) {
    for (const [label, handle] of parts)
      expect(assets.load(type, `mem://1.glb#${label}`)).toBe(handle);
  }
  expect(get(assets.load(Scenes, 'mem://1.glb'))).toBe(get(gltf.scenes.get('Field')));
  await expect(assets.whenLoaded(assets.load(AnimationClips, 'mem://1.glb#Fly'))).rejects.toThrow(
    "it has no part 'Fly' in AnimationClips. It has 'Run'.",
  );
  expect(reads).toEqual(['1.glb']);
});

it('spawns cameras that are not active', async () => {
  const cameras = [
    { type: 'perspective', perspective: { yfov: 0.5, znear: 0.25 } },
    { type: 'orthographic', orthographic: { xmag: 4, ymag: 3, znear: 0, zfar: 50 } },
  ];
  const nodes = ['eye', 'plan'].map((name, camera) => ({ name, camera }));
  const { of } = await gltfApp().open(new Model({ cameras, nodes }));
  expect(of('eye', Perspective)).toMatchObject({ fov: 0.5, near: 0.25 });
  expect(of('plan', Orthographic)).toMatchObject({ minHeight: 6, near: 0, far: 50 });
  for (const { name } of nodes)
    expect([of(name, Camera).active, Boolean(of(name, Camera3d))]).toEqual([false, true]);
});

it('spawns punctual lights, scaled by a guess at their units or by lightScale', async () => {
  const lit = (strength) => {
    const lights = [
      { type: 'directional', intensity: strength, color: [1, 0.5, 0] },
      { type: 'point', intensity: 10 * strength, range: 7 },
      {
        type: 'spot',
        intensity: 20 * strength,
        spot: { innerConeAngle: 0.25, outerConeAngle: 0.5 },
      },
    ];
    const nodes = lights.map(({ type }, light) => ({
      name: type,
      extensions: { KHR_lights_punctual: { light } },
    }));
    return new Model({ nodes, extensions: { KHR_lights_punctual: { lights } } });
  };
  const { open } = gltfApp();
  const lightsOf = async (...file) => {
    const { of } = await open(...file);
    return [of('directional', DirectionalLight), of('point', PointLight), of('spot', SpotLight)];
  };
  const strengths = (lights) => numbers(lights.map(({ intensity }) => intensity));
  const lights = await lightsOf(lit(Math.PI));
  expect(lights).toMatchObject([{}, { range: 7 }, { range: 0, innerAngle: 0.25, outerAngle: 0.5 }]);
  expect(numbers(lights[0].color)).toEqual([1, 0.5, 0, 1]);
  expect(strengths(lights)).toEqual([1, 10, 20]);
  expect(strengths(await lightsOf(lit(683 * Math.PI)))).toEqual([1, 10, 20]);
  expect(strengths(await lightsOf(lit(100 * Math.PI), { lightScale: 0.5 }))).toEqual([
    50, 500, 1000,
  ]);
});

it('gives each copy of a skin its own joints, even those that the scene leaves out', async () => {
  const model = new Model({
    nodes: [{ name: 'hip', children: [1] }, { name: 'knee' }],
    scenes: [{ nodes: [2] }],
  });
  const matrices = model.accessor('MAT4', [...moveMatrix(0, -2, 0), ...moveMatrix(0, -1, 0)]);
  const skin = model.add('skins', { joints: [1, 0], inverseBindMatrices: matrices });
  const attributes = {
    JOINTS_0: model.accessor('VEC4', Uint8Array.of(0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)),
    WEIGHTS_0: model.accessor('VEC4', Uint8Array.of(51, 204, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0), {
      normalized: true,
    }),
  };
  model.shape('leg', model.primitive(attributes), { skin });
  const { open, get, tree } = gltfApp();
  for (const source of [model, 'mem://1.glb']) {
    const { root, of, entity, mesh } = await open(source);
    const { joints, bindPose } = of('leg', Skin);
    expect([tree(root), ...joints]).toEqual(['leg hip(knee)', entity('knee'), entity('hip')]);
    expect(get(bindPose).map(({ elements }) => elements[13])).toEqual([-2, -1]);
    expect(mesh('leg').joints.join('')).toBe('010010000000');
    expect(numbers(mesh('leg').weights.slice(0, 4))).toEqual([0.2, 0.8, 0, 0]);
  }
});

it("reads morph targets, whose weights are the node's or else the mesh's, and animates them", async () => {
  const model = new Model();
  const [POSITION, NORMAL, TANGENT] = [1, 2, 3].map((size) =>
    model.accessor(
      'VEC3',
      TRIANGLE.map((part) => part * size),
    ),
  );
  const face = model.primitive(
    { NORMAL },
    { targets: [{ POSITION, NORMAL, TANGENT }, { NORMAL }] },
  );
  model.add('meshes', {
    primitives: [model.primitive(), face],
    weights: [0.25, 0.5],
    extras: { targetNames: ['smile', 'frown'] },
  });
  model.json.nodes = [
    { name: 'usual', mesh: 0 },
    { name: 'own', mesh: 0, weights: [1, 0] },
  ];
  const keys = model.accessor('SCALAR', Uint8Array.of(0, 255, 255, 0), { normalized: true });
  model.clip('Talk', [1, 'weights', [0, 4], keys]);
  const { mesh, of, pose } = await gltfApp().open(model);
  const [smile, frown] = mesh('0/1').morphTargets;
  expect([smile.name, smile.positions[3], smile.normals[3], smile.tangents[3]]).toEqual([
    'smile',
    1,
    2,
    3,
  ]);
  expect([frown.name, frown.positions]).toEqual(['frown', undefined]);
  const weights = () => ['usual', 'own'].flatMap((name) => [...of(name, MorphWeights).value]);
  expect(weights()).toEqual([0.25, 0.5, 1, 0]);
  pose('Talk', 1);
  expect(weights()).toEqual([0.25, 0.5, 0.25, 0.75]);
});

it('plays each interpolation on the right node, though nodes share a name or have none', async () => {
  const model = new Model({ nodes: named('twin', 'twin', undefined) });
  const turns = model.accessor('VEC4', Int16Array.of(0, 0, 0, 32767, 0, 32767, 0, 0), {
    normalized: true,
  });
  const curve = [
    [9, 0, 4],
    [0, 2, 9],
  ]
    .flat()
    .flatMap((x) => [x, 0, 0]);
  model.clip(
    undefined,
    [0, 'scale', [0, 2], model.accessor('VEC3', [2, 2, 2, 5, 5, 5]), 'STEP'],
    [1, 'rotation', [0, 2], turns],
    [2, 'translation', [0, 2], model.accessor('VEC3', curve), 'CUBICSPLINE'],
    [undefined, 'pointer', [0, 9], model.accessor('SCALAR', [0, 1])],
  );
  const { open, world } = gltfApp();
  const { pose, entities, clip } = await open(model);
  pose('0', 1);
  const [first, second, third] = entities.map((entity) => world.get(entity, Transform));
  expect(entities.map((entity) => world.get(entity, AnimationTarget).value)).toEqual([
    'twin',
    'twin.2',
    '2',
  ]);
  expect([first.scale, second.scale, second.rotation, third.translation].map(numbers)).toEqual([
    [2, 2, 2],
    [1, 1, 1],
    numbers(QUARTER_Y),
    [2, 0, 0],
  ]);
  expect(clip('0').duration).toBe(2);
});

it('convertForward turns the whole scene to face -Z, animation and cameras included', async () => {
  const model = new Model({
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }],
    nodes: [{ name: 'nose', translation: [1, 2, 3], camera: 0 }],
  });
  model.clip('Sniff', [0, 'translation', [0, 2], model.accessor('VEC3', [0, 0, 0, 0, 0, 8])]);
  const { open } = gltfApp();
  const turned = await open(model, { convertForward: true });
  expect([turned, await open('mem://1.glb')].map(({ placeOf }) => placeOf('nose'))).toEqual([
    [-1, 2, -3],
    [1, 2, 3],
  ]);
  expect(numbers(turned.of('nose', GlobalTransform).forward())).toEqual([0, 0, 1]);
  turned.pose('Sniff', 1);
  expect(turned.placeOf('nose')).toEqual([0, 0, -4]);
});

it.each(['quail.glb', 'lighthouse.glb'])('our own %s loads without a word', async (name) => {
  const { open, warnings, errors, world } = gltfApp();
  const bytes = readFileSync(new URL(`../../public/assets/${name}`, import.meta.url));
  const { gltf, entities } = await open(bytes);
  const drawn = new Set(entities.flatMap((entity) => world.get(entity, Mesh3d)?.value ?? []));
  expect([drawn.size, warnings, errors]).toEqual([gltf.meshes.size, [], []]);
});
