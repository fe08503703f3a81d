import { Document, type GLTF, type Node } from '@gltf-transform/core';
import { saturate } from '../../shading.ts';
import { smoothNormals, triangles } from '../shape.ts';
import { type Vertex, writeAccessor, writePrimitive, xyz, xyzw } from '../write.ts';
import { body } from './body.ts';
import { type Clip, CLIPS } from './clips.ts';
import { head } from './head.ts';
import { legs } from './legs.ts';
import type { Part } from './part.ts';
import { rotations } from './pose.ts';
import { type Joint, JOINTS, parentOf, restOffset, restPosition } from './skeleton.ts';

function vertices({ shape, color, weights }: Part): Vertex[] {
  const normals = smoothNormals(shape);
  return shape.faces.flatMap((face) =>
    triangles(face)
      .flat()
      .map((corner) => {
        const point = shape.points[corner];
        const { r, g, b } = color(point, face.band);
        const pulls = weights(point).filter(([, weight]) => weight > 0);
        return {
          POSITION: xyz(point),
          NORMAL: xyz(normals[corner]),
          // Mixing in Oklab can leave the gamut slightly.
          COLOR_0: [r, g, b].map(saturate),
          JOINTS_0: [0, 1, 2, 3].map((at) => (pulls[at] ? JOINTS.indexOf(pulls[at][0]) : 0)),
          WEIGHTS_0: [0, 1, 2, 3].map((at) => pulls[at]?.[1] ?? 0),
        };
      }),
  );
}

function writeClip(document: Document, nodes: Record<Joint, Node>, clip: Clip): void {
  const phases = Array.from({ length: clip.intervals + 1 }, (_, key) => key / clip.intervals);
  const poses = phases.map((phase) => clip.pose(phase % 1));
  const times = writeAccessor(
    document,
    phases.map((phase) => [phase * clip.seconds]),
  );
  const animation = document.createAnimation(clip.name);
  const animate = (joint: Joint, path: GLTF.AnimationChannelTargetPath, keys: number[][]): void => {
    const sampler = document
      .createAnimationSampler()
      .setInput(times)
      .setOutput(writeAccessor(document, keys));
    const channel = document
      .createAnimationChannel()
      .setTargetNode(nodes[joint])
      .setTargetPath(path);
    animation.addSampler(sampler).addChannel(channel.setSampler(sampler));
  };

  animate(
    'Hips',
    'translation',
    poses.map(({ shift }) => xyz(restOffset('Hips').add(shift))),
  );
  const turns = poses.map(rotations);
  for (const joint of JOINTS) {
    const keys = turns.flatMap((turn) => turn[joint] ?? []);
    if (keys.length > 0) animate(joint, 'rotation', keys.map(xyzw));
  }
  const lids = poses.map(({ blink }) => [1, 1 - 0.88 * blink, 1]);
  animate('Eye.L', 'scale', lids);
  animate('Eye.R', 'scale', lids);
}

/** Covey's mascot, skinned and animated. */
export function quail(): Document {
  const document = new Document();
  const scene = document.createScene('Quail');
  document.getRoot().setDefaultScene(scene);

  const nodes = {} as Record<Joint, Node>;
  const skin = document.createSkin('Quail');
  for (const joint of JOINTS) {
    const parent = parentOf(joint);
    nodes[joint] = document.createNode(joint).setTranslation(xyz(restOffset(joint)));
    (parent ? nodes[parent] : scene).addChild(nodes[joint]);
    skin.addJoint(nodes[joint]);
  }
  const inverseBinds = JOINTS.map((joint) => [
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    ...xyz(restPosition(joint).neg()),
    1,
  ]);
  skin.setSkeleton(nodes.Hips).setInverseBindMatrices(writeAccessor(document, inverseBinds));

  const feathers = document.createMaterial('Feathers').setMetallicFactor(0).setRoughnessFactor(0.7);
  const primitive = writePrimitive(document, [...body(), ...head(), ...legs()].flatMap(vertices));
  const mesh = document.createMesh('Quail').addPrimitive(primitive.setMaterial(feathers));
  scene.addChild(document.createNode('Quail').setMesh(mesh).setSkin(skin));

  for (const clip of CLIPS) writeClip(document, nodes, clip);
  return document;
}
