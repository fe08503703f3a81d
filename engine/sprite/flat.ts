import type { Handle } from '../asset/index.ts';
import { mut, resource, type World } from '../ecs/index.ts';
import {
  channels,
  type Coat,
  DrawList,
  type GraphNode,
  type ImageAsset,
  makeCoat,
  MaterialTable,
  MeshDrawer,
  RenderDevice,
  Scene,
} from '../render/index.ts';
import { type ColorMaterial, ColorMaterials, completeColorMaterial } from './color-material.ts';
import { Camera2d } from './components.ts';
import flat from './flat.wgsl?raw';
import sprite from './sprite.wgsl?raw';

const SHARED = { alphaMode: 'blend', doubleSided: true } as const;

export function spriteCoat(image: Handle<ImageAsset> | undefined): Coat {
  return makeCoat({ ...SHARED, features: ['SPRITE'], maps: [{ image, reading: 'premultiplied' }] });
}

/** Sprites and 2D meshes, which are sorted together. */
export class FlatScene {
  readonly materials: MaterialTable<ColorMaterial>;
  readonly scene: Scene;
  readonly drawer: MeshDrawer;

  constructor(world: World) {
    this.materials = new MaterialTable(
      world.resource(mut(RenderDevice)),
      world.resource(mut(ColorMaterials)),
      {
        defaults: completeColorMaterial(),
        pack: ({ color }) => channels(color),
        coat: ({ image, shader }) => ({
          ...SHARED,
          features: [],
          maps: [{ image, reading: 'premultiplied' }],
          shader,
        }),
      },
    );
    this.scene = new Scene(world, Camera2d, this.materials.records);
    this.scene.instances.hasFronts = false;
    this.drawer = new MeshDrawer(world, this.scene, `${flat}\n${sprite}`, {}, false);
  }
}

export const Flat = resource('Flat', (world) => new FlatScene(world));

export const drawFlat: GraphNode = {
  stage: 'flat',
  camera: Camera2d,
  run(view) {
    const { world, gpu, sight, format, samples } = view;
    if (!sight) return;
    const { scene, drawer } = world.resource(mut(Flat));
    const list = view.own(drawFlat, () => new DrawList(gpu)).update(scene, sight, 'blended');
    drawer.draw(view.pass, list, {
      kind: 'color',
      view: view.group(),
      features: [],
      format,
      samples,
    });
  },
};
