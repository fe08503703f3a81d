import { mut, query, resource, system } from '../ecs/index.ts';
import type { Color, ReadonlyVec3 } from '../math/index.ts';
import { type Drawable, extractDrawables, firstCell, TRANSFORM_WORDS } from '../render/index.ts';
import { GlobalTransform } from '../transform/index.ts';
import { Mesh3d, MeshMaterial3d } from './components.ts';
import { AmbientLight, DirectionalLight, PointLight } from './lights.ts';
import { Solid } from './phase.ts';
import { MAX_SHADOW_LIGHTS, SHADOW_NEAR } from './shadow-maps.ts';

const SolidMeshes = resource('SolidMeshes', (world): Drawable => {
  const { instances, materials } = world.resource(mut(Solid));
  const { records, recordWords } = instances;
  return {
    instances,
    slots: [],
    refresh: () => materials.refresh(),
    describe(slot, table, row) {
      const { index, shader } = materials.find(firstCell(table, MeshMaterial3d, row));
      const word = slot * recordWords + TRANSFORM_WORDS;
      records.touch(word, 1);
      records.uints[word] = index;
      instances.setLook(slot, {
        mesh: firstCell(table, Mesh3d, row),
        image: undefined,
        surface: shader,
      });
    },
  };
});

export const extractMeshes3d = extractDrawables(SolidMeshes, Mesh3d, MeshMaterial3d);

interface Glow {
  readonly color: Color;
  readonly intensity: number;
}

function radiance({ color, intensity }: Glow): number[] {
  return [color.r * intensity, color.g * intensity, color.b * intensity];
}

const ShadowWarning = resource('ShadowWarning', () => ({ given: false }));

export const extractLights = system(
  'extractLights',
  {
    phase: mut(Solid),
    warning: mut(ShadowWarning),
    ambient: AmbientLight,
    points: query(PointLight, GlobalTransform),
    suns: query(DirectionalLight, GlobalTransform),
  },
  ({ phase, warning, ambient, points, suns }) => {
    let count = 0;
    const add = ({ x, y, z }: ReadonlyVec3, w: number, light: Glow, shadow: number): void =>
      phase.lighting.write(8 * ++count, [x, y, z, w, ...radiance(light), shadow]);

    phase.shadowLights = [];
    suns.each((light, transform) => add(transform.zAxis.normalize(), 0, light, -1));
    points.each((light, { translation }) => {
      const hasRoom = phase.shadowLights.length < MAX_SHADOW_LIGHTS;
      const casts = light.shadows && hasRoom;
      add(translation, 1, light, casts ? phase.shadowLights.push(translation.clone()) - 1 : -1);
      if (!light.shadows || hasRoom || warning.given) return;
      warning.given = true;
      console.warn(`Only ${MAX_SHADOW_LIGHTS} point lights can cast shadows. The rest cast none.`);
    });
    phase.lighting.write(0, [...radiance(ambient), count, SHADOW_NEAR]);
  },
);
