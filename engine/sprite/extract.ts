import type { Handle } from '../asset/index.ts';
import { infoOf, mut, resource, type Store } from '../ecs/index.ts';
import { type Mesh, Meshes, rectangle } from '../mesh/index.ts';
import {
  type Drawable,
  extractDrawables,
  firstCell,
  type Instances,
  TRANSFORM_WORDS,
} from '../render/index.ts';
import { Mesh2d, MeshMaterial2d, Sprite } from './components.ts';
import { Flat } from './phase.ts';

/** A record's tint and size, which are also the columns of `Sprite` after its image. */
const STYLE_WORDS = 6;

/** Sets a record's material, and returns where its tint and size go. */
function openStyle({ records, recordWords }: Instances, slot: number, material: number): number {
  const start = slot * recordWords + TRANSFORM_WORDS;
  records.touch(start, STYLE_WORDS + 1);
  records.uints[start + STYLE_WORDS] = material;
  return start;
}

const Sprites = resource('Sprites', (world): Drawable => {
  const { instances } = world.resource(mut(Flat));
  const quad = world.resource(mut(Meshes)).add(rectangle(1, 1));
  return {
    instances,
    slots: [],
    refresh: () => false,
    describe(slot, table, row) {
      const store = table.storeOf[infoOf(Sprite).id] as Store;
      const start = openStyle(instances, slot, 0);
      for (let at = 0; at < STYLE_WORDS; at++) {
        instances.records.floats[start + at] = store.numbers(1 + at)[row];
      }
      instances.setLook(slot, {
        mesh: quad,
        image: firstCell(table, Sprite, row),
        surface: undefined,
      });
    },
  };
});

const FlatMeshes = resource('FlatMeshes', (world): Drawable => {
  const { instances, materials } = world.resource(mut(Flat));
  return {
    instances,
    slots: [],
    refresh: () => materials.refresh(),
    describe(slot, table, row) {
      const { index, shader } = materials.find(firstCell(table, MeshMaterial2d, row));
      const start = openStyle(instances, slot, index);
      instances.records.floats.fill(1, start, start + STYLE_WORDS);
      const mesh = firstCell<Handle<Mesh>>(table, Mesh2d, row);
      instances.setLook(slot, { mesh, image: undefined, surface: shader });
    },
  };
});

export const extractSprites = extractDrawables(Sprites, Sprite);
export const extractMeshes2d = extractDrawables(FlatMeshes, Mesh2d, MeshMaterial2d);
