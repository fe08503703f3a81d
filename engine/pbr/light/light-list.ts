import { mut, optional, query, resource, system } from '../../ecs/index.ts';
import { clamp, type Color, type ReadonlyVec3, Vec3 } from '../../math/index.ts';
import {
  DEFAULT_LAYERS,
  InheritedVisibility,
  Mirror,
  RenderDevice,
  Renderer,
  RenderLayers,
} from '../../render/index.ts';
import { GlobalTransform } from '../../transform/index.ts';
import { DirectionalLight, PointLight, SpotLight } from './lights.ts';

/** The size of `Light` in lighting.wgsl. */
export const LIGHT_WORDS = 16;
const MAX_SHADOW_LAYERS = 64;
/** Light below this share of white is lost in an 8-bit picture's shadows. */
const UNNOTICED = 1 / 1024;

/** A light that has shadow maps. */
export interface ShadowLight {
  readonly kind: 'sun' | 'point' | 'spot';
  readonly position: Vec3;
  readonly aim: Vec3;
  /** How far a point or spot light reaches. */
  readonly range: number;
  /** A sun's shadow distance, or a spot light's outer angle. */
  readonly extent: number;
  readonly layers: readonly number[];
  readonly firstMap: number;
  readonly mapCount: number;
  /** Whether a camera has drawn its maps in this frame. */
  isDrawn: boolean;
}

/** This frame's lights, directional ones first. */
export class LightList {
  readonly records: Mirror;
  /** The render layers of each. */
  readonly layers: (readonly number[])[] = [];
  sunCount = 0;
  shadowLights: ShadowLight[] = [];
  mapCount = 0;

  constructor(device: GPUDevice) {
    this.records = new Mirror(device, 'lights', GPUBufferUsage.STORAGE);
  }
}

export const Lights = resource(
  'Lights',
  (world) => new LightList(world.resource(mut(RenderDevice)).device),
);

interface Glow {
  readonly color: Color;
  readonly intensity: number;
  readonly shadows: boolean;
  readonly shadowDepthBias: number;
  readonly shadowNormalBias: number;
}

type Layers = { readonly value: readonly number[] } | undefined;

export const extractLights = system(
  'extractLights',
  {
    list: mut(Lights),
    renderer: mut(Renderer),
    suns: query(
      DirectionalLight,
      GlobalTransform,
      optional(InheritedVisibility),
      optional(RenderLayers),
    ),
    points: query(
      PointLight,
      GlobalTransform,
      optional(InheritedVisibility),
      optional(RenderLayers),
    ),
    spots: query(SpotLight, GlobalTransform, optional(InheritedVisibility), optional(RenderLayers)),
  },
  ({ list, renderer, suns, points, spots }) => {
    const { records } = list;
    list.layers.length = list.mapCount = 0;
    list.shadowLights = [];

    /** Returns where its record starts, or -1 for a light that gives nothing. */
    const add = (light: Glow, place: ReadonlyVec3, range: number, layers: Layers): number => {
      const { color, intensity } = light;
      const brightest = Math.max(color.r, color.g, color.b) * intensity;
      // One NaN would black out everything that the light reaches.
      if (!(brightest > 0 && Number.isFinite(brightest + place.x + place.y + place.z))) return -1;
      const at = (list.layers.push(layers?.value ?? DEFAULT_LAYERS) - 1) * LIGHT_WORDS;
      records.write(at, [
        ...[
          place.x,
          place.y,
          place.z,
          range > 0 ? Math.min(range, 1e9) : Math.sqrt(brightest / UNNOTICED),
        ],
        ...[color.r * intensity, color.g * intensity, color.b * intensity, 0],
        ...[0, 0, 0, -1, 0, 1, light.shadowDepthBias, light.shadowNormalBias],
      ]);
      return at;
    };
    const addMaps = (
      at: number,
      kind: ShadowLight['kind'],
      aim: Vec3,
      extent: number,
      mapCount: number,
    ): void => {
      if (list.mapCount + mapCount > MAX_SHADOW_LAYERS) {
        return renderer.warnOnce(
          `Lights can have ${MAX_SHADOW_LAYERS} shadow maps in all: six for a point light, one for a spot light and one for each cascade. The rest cast no shadows.`,
        );
      }
      const position = new Vec3(...records.floats.subarray(at, at + 3));
      const firstMap = (records.floats[at + 11] = list.mapCount);
      const layers = list.layers[at / LIGHT_WORDS];
      list.shadowLights.push({
        kind,
        position,
        aim,
        range: kind === 'sun' ? Infinity : records.floats[at + 3],
        extent,
        layers,
        firstMap,
        mapCount,
        isDrawn: false,
      });
      list.mapCount += mapCount;
    };

    suns.each((light, transform, shown, layers) => {
      const [aim, cascades] = [transform.forward(), clamp(light.cascades, 1, 8)];
      const at =
        shown?.value === false || aim.length() === 0 ? -1 : add(light, aim.neg(), cascades, layers);
      if (at >= 0 && light.shadows && light.shadowDistance > 0)
        addMaps(at, 'sun', aim, light.shadowDistance, cascades);
    });
    list.sunCount = list.layers.length;
    points.each((light, { translation }, shown, layers) => {
      const at = shown?.value === false ? -1 : add(light, translation, light.range, layers);
      if (at < 0) return;
      records.floats[at + 7] = light.radius > 0 ? light.radius : 0;
      if (light.shadows) addMaps(at, 'point', new Vec3(), 0, 6);
    });
    spots.each((light, transform, shown, layers) => {
      const [aim, outer] = [transform.forward(), Math.min(light.outerAngle, 1.5)];
      const isOff = shown?.value === false || !(outer > 0 && aim.length() > 0);
      const at = isOff ? -1 : add(light, transform.translation, light.range, layers);
      if (at < 0) return;
      const scale =
        1 / Math.max(Math.cos(Math.min(light.innerAngle || 0, outer)) - Math.cos(outer), 1e-4);
      records.floats.set(
        [
          light.radius > 0 ? light.radius : 0,
          aim.x,
          aim.y,
          aim.z,
          -1,
          scale,
          -Math.cos(outer) * scale,
        ],
        at + 7,
      );
      if (light.shadows) addMaps(at, 'spot', aim, outer, 1);
    });
    records.upload();
  },
);
