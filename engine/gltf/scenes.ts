import type { Mesh as GltfMesh, Node, Skin as GltfSkin } from '@gltf-transform/core';
import { AnimationTarget } from '../animation/index.ts';
import type { Handle } from '../asset/index.ts';
import { type Bundle, ChildOf, type Entity, Name, World } from '../ecs/index.ts';
import { type Mat4, Quat, Vec3 } from '../math/index.ts';
import { MorphWeights, Skin } from '../mesh/index.ts';
import { Scene } from '../scene/index.ts';
import { Transform } from '../transform/index.ts';
import { readCamera, readLight } from './attachments.ts';
import { checkEntityCount, checkUnpackedSize } from './limits.ts';

/** What a file's scenes are put together from. */
export interface Kit {
  /** For each primitive: its label, then its mesh and material. */
  readonly primitives: ReadonlyMap<GltfMesh, readonly (readonly [string, Bundle])[]>;
  readonly bindPoses: ReadonlyMap<GltfSkin, Handle<readonly Mat4[]> | undefined>;
  /** Each node's id for clips. Undefined in a file with nothing to animate. */
  readonly ids: ReadonlyMap<Node, string> | undefined;
  readonly lightScale: number;
  readonly convertForward: boolean;
}

function transformOf(node: Node): Bundle {
  const rotation = new Quat(...node.getRotation());
  // A matrix with a scale of 0 has no rotation to take out.
  const isTurn = Math.hypot(...node.getRotation()) > 0;
  return Transform({
    translation: new Vec3(...node.getTranslation()),
    rotation: isTurn ? rotation.normalize() : Quat.IDENTITY,
    scale: new Vec3(...node.getScale()),
  });
}

function morphWeightsOf(node: Node): Bundle {
  const mesh = node.getMesh();
  const primitives = mesh?.listPrimitives() ?? [];
  const length = primitives.reduce((most, part) => Math.max(most, part.listTargets().length), 0);
  if (length === 0) return [];
  const [own, usual] = [node.getWeights(), mesh?.getWeights()];
  return MorphWeights(Array.from({ length }, (_, at) => own[at] ?? usual?.[at] ?? 0));
}

function topOf(node: Node): Node {
  let top = node;
  for (let parent = top.getParentNode(); parent; parent = top.getParentNode()) top = parent;
  return top;
}

/** Each node of a scene and its parent there, with parents first. */
export type Plan = ReadonlyMap<Node, Node | undefined>;

function planScene(listed: readonly Node[]): Plan {
  const plan = new Map<Node, Node | undefined>();
  const addTree = (root: Node): void => {
    const pending: [Node, Node?][] = [[root]];
    for (const [node, parent] of pending) {
      if (plan.has(node)) continue;
      plan.set(node, parent);
      for (const child of node.listChildren()) pending.push([child, node]);
    }
  };
  // Some exporters list a child among the roots as well.
  const below = new Set([...new Set(listed)].flatMap((root) => root.listChildren()));
  for (const node of below) for (const child of node.listChildren()) below.add(child);
  for (const root of listed) if (!below.has(root)) addTree(root);
  // And some leave the skeleton out of the scene.
  const skins = new Set<GltfSkin>();
  for (const node of plan.keys()) {
    const skin = node.getSkin();
    if (!skin || skins.has(skin)) continue;
    skins.add(skin);
    for (const joint of skin.listJoints()) if (!plan.has(joint)) addTree(topOf(joint));
  }
  return plan;
}

/** Scenes can share nodes, and nodes a mesh or a skin, so their size is counted before any is built. */
export function planScenes(roots: readonly (readonly Node[])[], kit: Kit): Plan[] {
  let [entities, jointBytes] = [0, 0];
  return roots.map((listed) => {
    const plan = planScene(listed);
    for (const node of plan.keys()) {
      const parts = primitivesOf(node, kit).length;
      checkEntityCount((entities += parts > 1 ? parts + 1 : 1));
      if (parts)
        checkUnpackedSize((jointBytes += parts * 48 * (node.getSkin()?.listJoints().length ?? 0)));
    }
    return plan;
  });
}

function primitivesOf(node: Node, kit: Kit): readonly (readonly [string, Bundle])[] {
  const mesh = node.getMesh();
  return (mesh && kit.primitives.get(mesh)) ?? [];
}

/** A node with one primitive draws it itself. One with several has a child for each. */
export function buildScene(plan: Plan, kit: Kit): Scene {
  const world = new World();
  const turn = kit.convertForward
    ? world.spawn(Transform({ rotation: new Quat(0, 1, 0, 0) }))
    : undefined;
  const entities = new Map<Node, Entity>();
  const skinned: [Entity, GltfSkin][] = [];
  for (const [node, above] of plan) {
    const [parent, skin, id] = [
      above ? entities.get(above) : turn,
      node.getSkin(),
      kit.ids?.get(node),
    ];
    const entity = world.spawn(
      transformOf(node),
      node.getName() ? Name(String(node.getName())) : [],
      parent ? ChildOf(parent) : [],
      id === undefined ? [] : AnimationTarget(id),
      morphWeightsOf(node),
      readCamera(node.getCamera()),
      readLight(node, kit.lightScale),
    );
    entities.set(node, entity);
    const primitives = primitivesOf(node, kit);
    for (const [label, look] of primitives) {
      const drawn =
        primitives.length === 1 ? entity : world.spawn(Name(`${label} (part)`), ChildOf(entity));
      world.insert(drawn, look);
      if (skin) skinned.push([drawn, skin]);
    }
  }
  for (const [entity, skin] of skinned) {
    const joints = skin.listJoints().map((joint) => entities.get(joint));
    world.insert(entity, Skin({ joints, bindPose: kit.bindPoses.get(skin) }));
  }
  return Scene.capture(world);
}
