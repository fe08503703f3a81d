import { Document, type Node } from '@gltf-transform/core';
import { KHRLightsPunctual } from '@gltf-transform/extensions';
import { Quat, Vec3 } from '../../../../engine/math/index.ts';
import type { Triple } from '../../shading.ts';
import { xyz, xyzw } from '../write.ts';
import { cottage, lamp, LAMP_HEIGHT, sails, tower, windmill } from './buildings.ts';
import { boat, jetty } from './harbour.ts';
import { crag, CRAG, island, MEADOW, rock, steppingStones, tree } from './land.ts';
import { linear, writeMaterials } from './materials.ts';
import { writeMesh } from './mesh.ts';
import { type Piece, yaw } from './pieces.ts';
import { paintSea, sea } from './sea.ts';

type Copy = readonly [x: number, y: number, z: number, size: number];

const TREES: Copy[] = [
  [-2.05, MEADOW, 0.3, 0.8],
  [-1.45, MEADOW, -1.1, 1.2],
  [0.7, MEADOW, -1.75, 1.15],
  [1.35, MEADOW, 1.1, 0.7],
  [2.05, MEADOW, 0.55, 0.62],
  [-1.95, MEADOW, -0.45, 1],
];
const ROCKS: Copy[] = [
  [-2.3, 0, 2.1, 1.3],
  [-1.85, 0, 2.4, 0.7],
  [3.1, 0, -0.6, 1.4],
  [3.25, 0, -0.05, 0.7],
  [-1.1, 0, -3.1, 1.2],
  [-0.55, MEADOW, 1.6, 0.4],
];
const PATH: [number, number][] = [
  [0.5, 1.55],
  [0.36, 1.25],
  [0.12, 1.03],
  [-0.2, 1],
  [-0.52, 1.08],
  [0.14, 0.72],
  [0.55, 0.78],
  [0.87, 0.58],
  [1.22, 0.38],
];
const [EYE, FOCUS] = [new Vec3(3.9, 5.9, 11.6), new Vec3(0, 0.9, 0)];

/** A low-poly island, with a camera and a light. */
export async function lighthouse(): Promise<Document> {
  const document = new Document();
  const materials = writeMaterials(document, await paintSea());

  const model = (name: string, pieces: Piece[], at: Triple = [0, 0, 0], turn = 0): Node =>
    document
      .createNode(name)
      .setMesh(writeMesh(document, materials, name, pieces))
      .setTranslation([...at])
      .setRotation(xyzw(yaw(turn)));

  const copies = (name: string, pieces: Piece[], places: Copy[]): Node => {
    const mesh = writeMesh(document, materials, name, pieces);
    const group = document.createNode(`${name}s`);
    places.forEach(([x, y, z, size], at) => {
      const copy = document.createNode(`${name}.${String(at + 1).padStart(3, '0')}`).setMesh(mesh);
      group.addChild(
        copy
          .setTranslation([x, y, z])
          .setRotation(xyzw(yaw(2 * at)))
          .setScale([size, size, size]),
      );
    });
    return group;
  };

  const light = document
    .createExtension(KHRLightsPunctual)
    .createLight('LampLight')
    .setType('point')
    .setColor(linear('#ffdf9e'))
    .setIntensity(10);
  const beacon = model('Lamp', lamp(), [0, LAMP_HEIGHT, 0]).addChild(
    document.createNode('LampLight').setExtension(KHRLightsPunctual.EXTENSION_NAME, light),
  );

  const land = model('Island', island())
    .addChild(
      model('Crag', crag(), [-0.25, MEADOW, -0.85]).addChild(
        model('Lighthouse', tower(), [0, CRAG, 0], 0.2).addChild(beacon),
      ),
    )
    .addChild(model('Cottage', cottage(), [-1.15, MEADOW, 0.65], 0.75))
    .addChild(
      model('Windmill', windmill(), [1.6, MEADOW, -0.4], -0.1).addChild(
        model('Sails', sails(), [0, 1.3, 0.48]),
      ),
    )
    .addChild(model('Path', steppingStones(PATH), [0, MEADOW, 0]))
    .addChild(model('Jetty', jetty(), [0.64, 0, 1.95], 0.3))
    .addChild(copies('Tree', tree(), TREES))
    .addChild(copies('Rock', rock(), ROCKS));

  const lens = document
    .createCamera('Camera')
    .setType('perspective')
    .setYFov(0.6)
    .setZNear(0.1)
    .setZFar(100);
  const camera = document
    .createNode('Camera')
    .setCamera(lens)
    .setTranslation(xyz(EYE))
    .setRotation(xyzw(Quat.lookingTo(FOCUS.sub(EYE))));

  const scene = document
    .createScene('Diorama')
    .addChild(land)
    .addChild(model('Sea', sea()).addChild(model('Boat', boat(), [2.1, 0, 2.7], 1.75)))
    .addChild(camera);
  document.getRoot().setDefaultScene(scene);
  return document;
}
