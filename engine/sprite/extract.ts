import type { Handle } from '../asset/index.ts';
import { infoOf, mut, resource, type Store } from '../ecs/index.ts';
import { Meshes, rectangle } from '../mesh/index.ts';
import {
  type Coat,
  type Drawable,
  extractDrawables,
  firstCell,
  type ImageAsset,
  STYLE,
  UNCULLED,
} from '../render/index.ts';
import { Mesh2d, MeshMaterial2d, Sprite } from './components.ts';
import { Flat, spriteCoat } from './flat.ts';

const Sprites = resource('Sprites', (world): Drawable => {
  const { scene } = world.resource(mut(Flat));
  const quad = world.resource(mut(Meshes)).add(rectangle(1, 1));
  const plain = spriteCoat(undefined);
  const coats = new WeakMap<Handle<ImageAsset>, Coat>();
  return {
    storage: world.storage,
    scene,
    slots: scene.addSlotTable(),
    refresh: () => false,
    describe(table, row, style) {
      const store = table.storeOf[infoOf(Sprite).id] as Store;
      const { floats } = scene.instances.styles;
      // The columns after the image are the colour's four, then the size's two.
      for (let at = 0; at < 4; at++) floats[style + STYLE.tint + at] = store.numbers(1 + at)[row];
      for (let at = 0; at < 2; at++) floats[style + STYLE.size + at] = store.numbers(5 + at)[row];
      const image = firstCell<Handle<ImageAsset>>(table, Sprite, row);
      if (image && !coats.has(image)) coats.set(image, spriteCoat(image));
      // Its size is applied in the shader, so the quad's bounds say nothing about it.
      return { mesh: quad, coat: (image && coats.get(image)) ?? plain, flags: UNCULLED };
    },
  };
});

const FlatMeshes = resource('FlatMeshes', (world): Drawable => {
  const { scene, materials } = world.resource(mut(Flat));
  return {
    storage: world.storage,
    scene,
    slots: scene.addSlotTable(),
    refresh: () => materials.refresh(scene.instances),
    describe(table, row, style) {
      const { index, coat } = materials.find(firstCell(table, MeshMaterial2d, row));
      scene.instances.styles.uints[style + STYLE.material] = index;
      return { mesh: firstCell(table, Mesh2d, row), coat, flags: 0 };
    },
  };
});

export const extractSprites = extractDrawables(Sprites, Sprite);
export const extractMeshes2d = extractDrawables(FlatMeshes, Mesh2d, MeshMaterial2d);
