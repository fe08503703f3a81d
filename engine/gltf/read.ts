import type { Root } from '@gltf-transform/core';
import { AnimationClips } from '../animation/index.ts';
import { type AssetFile, checkKeys, type Handle } from '../asset/index.ts';
import { type Bundle, describe, messageOf } from '../ecs/index.ts';
import { Mat4 } from '../math/index.ts';
import { BindPoses, type Mesh, Meshes } from '../mesh/index.ts';
import { Mesh3d, MeshMaterial3d } from '../pbr/index.ts';
import { Scenes } from '../scene/index.ts';
import { guessLightScale } from './attachments.ts';
import { readTracks, sizeOfClip } from './clips.ts';
import { readDocument } from './document.ts';
import type { Gltf, GltfSettings } from './gltf.ts';
import { labelAll, Labels } from './labels.ts';
import { checkUnpackedSize } from './limits.ts';
import { MaterialReader } from './materials.ts';
import { floatsOf, readMesh, sizeOf } from './meshes.ts';
import { buildScene, type Kit, planScenes } from './scenes.ts';

function within<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error(`in its ${what}: ${messageOf(cause)}`, { cause });
  }
}

function readMeshes(
  file: AssetFile<object>,
  root: Root,
  materials: MaterialReader,
): [Gltf['meshes'], Kit['primitives']] {
  const all = root.listMeshes().flatMap((mesh) => mesh.listPrimitives());
  checkUnpackedSize(all.reduce((sum, primitive) => sum + sizeOf(primitive), 0));
  if (all.some((primitive) => primitive.getAttribute('JOINTS_1'))) {
    file.warn('some vertices have more than four joints. Only the strongest four are used.');
  }
  const labels = new Labels();
  const meshes = new Map<string, Handle<Mesh>>();
  const primitives = Array.from(labelAll(root.listMeshes(), labels), ([mesh, name]) => {
    const looks = mesh.listPrimitives().map((primitive, at): [string, Bundle] => {
      const label = at === 0 ? name : labels.take(`${name}/${at}`);
      const handle = within(`mesh '${label}'`, () =>
        file.label(Meshes, label, readMesh(primitive)),
      );
      meshes.set(label, handle);
      const isUnlit = primitive.getMode() < 4 && !primitive.getAttribute('NORMAL');
      return [
        label,
        [Mesh3d(handle), MeshMaterial3d(materials.handleOf(primitive.getMaterial(), isUnlit))],
      ];
    });
    return [mesh, looks] as const;
  });
  return [meshes, new Map(primitives)];
}

function readBindPoses(file: AssetFile<object>, root: Root): Kit['bindPoses'] {
  const entries = Array.from(labelAll(root.listSkins()), ([skin, label]) => {
    const accessor = skin.getInverseBindMatrices();
    if (!accessor) return [skin, undefined] as const;
    const numbers = floatsOf(accessor);
    const matrices = within(`skin '${label}'`, () =>
      skin.listJoints().map((_, at) => new Mat4([...numbers.subarray(at * 16, at * 16 + 16)])),
    );
    return [skin, file.label(BindPoses, label, matrices)] as const;
  });
  return new Map(entries);
}

function checkSettings(settings: GltfSettings): void {
  checkKeys(settings, ['convertForward', 'lightScale']);
  const { convertForward = false, lightScale = 1 } = settings;
  if (typeof convertForward !== 'boolean')
    throw new TypeError(`convertForward is true or false, but got ${describe(convertForward)}.`);
  if (!Number.isFinite(lightScale) || lightScale < 0)
    throw new RangeError(`lightScale is a number from 0, but got ${describe(lightScale)}.`);
}

export async function readGltf(file: AssetFile<GltfSettings>): Promise<Gltf> {
  checkSettings(file.settings);
  const [document, json] = await readDocument(file).catch((error: unknown) => {
    throw error instanceof TypeError
      ? new Error(`it is damaged (${error.message}).`, { cause: error })
      : error;
  });
  const root = document.getRoot();
  const materials = new MaterialReader(file, root);
  await materials.read();
  const [meshes, primitives] = readMeshes(file, root, materials);
  const nodes = root.listNodes();
  const ids = labelAll(nodes);
  checkUnpackedSize(root.listAnimations().reduce((sum, clip) => sum + sizeOfClip(clip), 0));
  const clips = new Map(
    Array.from(labelAll(root.listAnimations()), ([animation, label]) => [
      label,
      within(`animation '${label}'`, () =>
        file.label(AnimationClips, label, { tracks: readTracks(animation, ids) }),
      ),
    ]),
  );
  const kit: Kit = {
    primitives,
    bindPoses: readBindPoses(file, root),
    ids: clips.size + root.listSkins().length > 0 ? ids : undefined,
    lightScale: file.settings.lightScale ?? guessLightScale(nodes),
    convertForward: file.settings.convertForward ?? false,
  };

  const labels = [...labelAll(root.listScenes()).values()];
  const listed = (json.scenes ?? []).map(
    ({ nodes: roots = [] }, at) => [labels[at], roots.map((index) => nodes[index])] as const,
  );
  const main = listed[json.scene ?? 0] ?? ['0', nodes.filter((node) => !node.getParentNode())];
  // The first to be labelled is the one that a path with no label gives.
  const ordered = [main, ...listed.filter((scene) => scene !== main)];
  const plans = planScenes(
    ordered.map(([, roots]) => roots),
    kit,
  );
  const scenes = new Map(
    ordered.map(([label], at) => [
      label,
      within(`scene '${label}'`, () => file.label(Scenes, label, buildScene(plans[at], kit))),
    ]),
  );
  return { scene: [...scenes.values()][0], scenes, meshes, materials: materials.byLabel, clips };
}
