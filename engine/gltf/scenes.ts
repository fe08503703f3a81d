import type { Mesh as GltfMesh, Node, Skin as GltfSkin } from '@gltf-transform/core';
import { AnimationTarget } from '../animation/index.ts';
import type { Handle } from '../asset/index.ts';
import { type Bundle, ChildOf, type Entity, Name, World } from '../ecs/index.ts';
import { type Mat4, Quat, Vec3 } from '../math/index.ts';
import { MorphWeights, Skin } from '../mesh/index.ts';
import { Scene } from '../scene/index.ts';
import { Transform } from '../transform/index.ts';
import { readCamera, readLight } from './attachments.ts';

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
  const length = mesh?.listPrimitives()[0]?.listTargets().length;
  return length
    ? MorphWeights(
        Array.from({ length }, (_, at) => node.getWeights()[at] ?? mesh?.getWeights()[at] ?? 0),
      )
    : [];
}

function topOf(node: Node): Node {
  let top = node;
  for (let parent = top.getParentNode(); parent; parent = top.getParentNode()) top = parent;
  return top;
}

/** A node with one primitive draws it itself. One with several has a child for each. */
export function buildScene(roots: readonly Node[], kit: Kit): Scene {
  const world = new World();
  const turn = kit.convertForward
    ? world.spawn(Transform({ rotation: new Quat(0, 1, 0, 0) }))
    : undefined;
  const entities = new Map<Node, Entity>();
  const skinned: [Entity, GltfSkin][] = [];
  const spawnTree = (root: Node): void => {
    const pending: [Node, Entity | undefined][] = [[root, turn]];
    for (const [node, parent] of pending) {
      if (entities.has(node)) continue;
      const [mesh, skin, id] = [node.getMesh(), node.getSkin(), kit.ids?.get(node)];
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
      const primitives = (mesh && kit.primitives.get(mesh)) ?? [];
      for (const [label, look] of primitives) {
        const drawn =
          primitives.length === 1 ? entity : world.spawn(Name(`${label} (part)`), ChildOf(entity));
        world.insert(drawn, look);
        if (skin) skinned.push([drawn, skin]);
      }
      for (const child of node.listChildren()) pending.push([child, entity]);
    }
  };
  // Some exporters list a child among the roots as well.
  const listed = new Set(roots);
  for (const root of roots) if (topOf(root) === root || !listed.has(topOf(root))) spawnTree(root);
  for (const [entity, skin] of skinned) {
    // And some leave the skeleton out of the scene.
    for (const joint of skin.listJoints()) if (!entities.has(joint)) spawnTree(topOf(joint));
    const joints = skin.listJoints().map((joint) => entities.get(joint));
    world.insert(entity, Skin({ joints, bindPose: kit.bindPoses.get(skin) }));
  }
  return Scene.capture(world);
}
