import type { Handle } from '../asset/index.ts';
import {
  anyOf,
  ChildOf,
  type Entity,
  infoOf,
  mut,
  query,
  type Storage,
  system,
} from '../ecs/index.ts';
import type { Mat4 } from '../math/index.ts';
import { BindPoses, deforms, type Mesh, Meshes, MorphWeights, Skin } from '../mesh/index.ts';
import { morphWidth, Renderer, type Scene, STYLE } from '../render/index.ts';
import { GlobalTransform } from '../transform/index.ts';
import { Solid } from './solid-scene.ts';

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

let scratch = new Float32Array(1024);

/** Writes the rows of `worldFromJoint × jointFromMesh`. */
function writeJoint(
  at: number,
  world: readonly Float32Array[],
  row: number,
  bind: ArrayLike<number>,
): void {
  for (let axis = 0; axis < 3; axis++, at += 4) {
    const x = world[axis][row];
    const y = world[3 + axis][row];
    const z = world[6 + axis][row];
    scratch[at] = x * bind[0] + y * bind[1] + z * bind[2];
    scratch[at + 1] = x * bind[4] + y * bind[5] + z * bind[6];
    scratch[at + 2] = x * bind[8] + y * bind[9] + z * bind[10];
    scratch[at + 3] = x * bind[12] + y * bind[13] + z * bind[14] + world[9 + axis][row];
  }
}

function morphWeightsOf(storage: Storage, entity: Entity): readonly number[] {
  const info = infoOf(MorphWeights);
  const parent = storage.cellOf(entity, infoOf(ChildOf)) as Entity;
  return (storage.cellOf(entity, info) ?? storage.cellOf(parent, info) ?? []) as number[];
}

/** Fills `scratch` as deform.wgsl reads it, and returns how many words that took. */
function writePose(
  storage: Storage,
  entity: Entity,
  mesh: Mesh,
  joints: readonly Entity[],
  bindPose: readonly Mat4[] | undefined,
): number {
  const targets = mesh.morphTargets.length;
  const weightsAt = 4 + joints.length * 12;
  const words = weightsAt + Math.ceil(targets / 4) * 4;
  if (scratch.length < words) scratch = new Float32Array(words * 2);
  scratch[0] = joints.length;
  scratch[1] = targets;
  scratch[2] = targets && morphWidth(mesh);
  const global = infoOf(GlobalTransform);
  for (let at = 0; at < joints.length; at++) {
    // The part of a mesh whose joint is gone stays as it was modelled.
    const joint = storage.storeOf(joints[at], global);
    const store = joint ?? storage.storeOf(entity, global);
    const bind = (joint && bindPose?.[at]?.elements) ?? IDENTITY;
    if (store)
      writeJoint(
        4 + at * 12,
        store.arrays as Float32Array[],
        store.domain.rowOf(joint ? joints[at] : entity),
        bind,
      );
  }
  const weights = targets ? morphWeightsOf(storage, entity) : [];
  for (let at = 0; weightsAt + at < words; at++) scratch[weightsAt + at] = weights[at] || 0;
  return words;
}

/** Only what differs is marked, so characters that hold still upload nothing. */
function send(
  { instances: { poses, styles } }: Scene,
  slot: number,
  start: number,
  words: number,
): void {
  const { floats } = poses;
  let same = 0;
  while (same < words && floats[start + same] === scratch[same]) same++;
  if (same < words) poses.write(start, scratch.subarray(0, words));
  const style = slot * STYLE.words + STYLE.size;
  if (styles.floats[style] !== start / 4) styles.write(style, [start / 4]);
}

/** Works out the pose of each shown mesh that has joints or morph targets. They lie end to end. */
export const extractPoses = system(
  'extractPoses',
  {
    // The entities are looked up one by one. This only declares what is read.
    reads: query(anyOf(GlobalTransform, Skin, MorphWeights, ChildOf)),
    solid: mut(Solid),
    renderer: mut(Renderer),
    meshes: Meshes,
    bindPoses: BindPoses,
  },
  ({ solid: { scene, storage }, renderer, meshes, bindPoses }) => {
    const { batches, owners } = scene.instances;
    let start = 4;
    for (const batch of batches.all) {
      const mesh = meshes.get(batch.mesh);
      if (!mesh || !deforms(mesh)) continue;
      const { grouped } = batches;
      for (const slot of grouped.subarray(batch.first, batch.first + batch.size)) {
        const entity = owners[slot] as Entity;
        const skin = mesh.joints && storage.storeOf(entity, infoOf(Skin));
        const row = skin?.domain.rowOf(entity) ?? 0;
        const handle = skin?.columns.c1[row] as Handle<readonly Mat4[]> | undefined;
        const bindPose = bindPoses.get(handle);
        const joints = !skin || (handle && !bindPose) ? [] : (skin.columns.c0[row] as Entity[]);
        if (bindPose && bindPose.length < joints.length) {
          renderer.warnOnce(
            `A Skin has ${joints.length} joints, but its bind pose has only ${bindPose.length} matrices.`,
          );
        }
        const words = writePose(storage, entity, mesh, joints, bindPose);
        send(scene, slot, start, words);
        start += words;
      }
    }
  },
);
