import type { GLTF } from '@gltf-transform/core';
import { isIndexType } from './check-data.ts';
import { checkNodeCount } from './limits.ts';
import { damaged, find, itemOf } from './lookup.ts';

const LIGHTS = 'KHR_lights_punctual';

/** By an attribute's name, less its set number. */
const SHAPES = new Map([
  ['POSITION', ['VEC3']],
  ['NORMAL', ['VEC3']],
  ['TANGENT', ['VEC3', 'VEC4']],
  ['TEXCOORD', ['VEC2']],
  ['COLOR', ['VEC3', 'VEC4']],
  ['JOINTS', ['VEC4']],
  ['WEIGHTS', ['VEC4']],
]);

function checkPrimitive(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive, mesh: string): void {
  const { attributes = {}, indices, material, targets = [] } = primitive;
  const vertices = json.accessors?.[attributes.POSITION]?.count;
  for (const [name, index] of [attributes, ...targets].flatMap((set) => Object.entries(set))) {
    const { type, count } = find(json, 'accessors', index);
    const shapes = SHAPES.get(name.replace(/_\d+$/, ''));
    if (shapes && !shapes.includes(type)) throw damaged(`the ${name} of ${mesh} is a ${type}`);
    if (count !== (vertices ?? count))
      throw damaged(`${mesh} has ${vertices} vertices, but ${count} of ${name}`);
  }
  if (material !== undefined) find(json, 'materials', material);
  if (indices === undefined) return;
  const { type, componentType } = find(json, 'accessors', indices);
  if (type !== 'SCALAR' || !isIndexType(componentType))
    throw damaged(`the indices of ${mesh} are not unsigned whole numbers`);
}

function checkSkin(
  json: GLTF.IGLTF,
  { joints, inverseBindMatrices }: GLTF.ISkin,
  at: number,
): void {
  if (!Array.isArray(joints) || new Set(joints).size < joints.length)
    throw damaged(`skins[${at}] lacks joints, or has one twice`);
  for (const joint of joints) find(json, 'nodes', joint);
  if (inverseBindMatrices === undefined) return;
  const { type, count } = find(json, 'accessors', inverseBindMatrices);
  if (type !== 'MAT4' || count < joints.length)
    throw damaged(`skins[${at}] lacks a matrix for each of its ${joints.length} joints`);
}

function checkNode(json: GLTF.IGLTF, node: GLTF.INode): void {
  const { mesh, camera, skin, children = [], extensions } = node;
  if (mesh !== undefined) find(json, 'meshes', mesh);
  if (camera !== undefined) find(json, 'cameras', camera);
  if (skin !== undefined) find(json, 'skins', skin);
  for (const child of children) find(json, 'nodes', child);
  const link = extensions?.[LIGHTS] as { light?: number } | undefined;
  if (!link) return;
  const { lights } = (json.extensions?.[LIGHTS] ?? {}) as { lights?: { type: string }[] };
  const { type } = itemOf(lights, 'lights', link.light);
  if (!['directional', 'point', 'spot'].includes(type))
    throw damaged(`lights[${link.light}] has the unknown type ${type}`);
}

function checkTree(nodes: readonly GLTF.INode[]): void {
  const nameOf = (at: number): string =>
    `node ${at}${nodes[at].name ? ` ('${nodes[at].name}')` : ''}`;
  const children = new Set<number>();
  let shared: number | undefined;
  for (const child of nodes.flatMap((node) => node.children ?? [])) {
    if (children.has(child)) shared = child;
    children.add(child);
  }
  const reached = new Set([...nodes.keys()].filter((at) => !children.has(at)));
  for (const at of reached) for (const child of nodes[at].children ?? []) reached.add(child);
  const stranded = nodes.findIndex((_, at) => !reached.has(at));
  if (stranded >= 0) throw new Error(`its nodes form a cycle, at or above ${nameOf(stranded)}.`);
  if (shared !== undefined)
    throw new Error(`its nodes form a cycle or share a child: ${nameOf(shared)} has two parents.`);
}

/** The library would pass over a dangling index, or data of the wrong shape, without a word. */
export function checkLinks(json: GLTF.IGLTF): void {
  const { meshes = [], skins = [], animations = [], textures = [], nodes = [], scenes = [] } = json;
  checkNodeCount(nodes.length);
  meshes.forEach(({ primitives = [] }, at) => {
    for (const primitive of primitives) checkPrimitive(json, primitive, `meshes[${at}]`);
  });
  skins.forEach((skin, at) => checkSkin(json, skin, at));
  for (const { samplers, channels = [] } of animations) {
    for (const { sampler, target } of channels) {
      const { input, output } = itemOf(samplers, "an animation's samplers", sampler);
      for (const data of [input, output]) find(json, 'accessors', data);
      if (target.node !== undefined) find(json, 'nodes', target.node);
    }
  }
  for (const { source, sampler } of textures) {
    if (source !== undefined) find(json, 'images', source);
    if (sampler !== undefined) find(json, 'samplers', sampler);
  }
  for (const node of nodes) checkNode(json, node);
  checkTree(nodes);
  if (json.scene !== undefined) find(json, 'scenes', json.scene);
  for (const { nodes: roots = [] } of scenes) for (const root of roots) find(json, 'nodes', root);
}
