import { type Entity, type World } from '../ecs/index.ts';
import { Vec3 } from '../math/index.ts';
import { areaOf, DEFAULT_LAYERS, lensOf, RenderLayers, shareALayer } from '../render/index.ts';

/** How large one camera shows things. */
export interface Magnification {
  readonly layers: readonly number[];
  readonly pixelsPerUnit: number;
}

/** Undefined for a camera that has no picture. */
export function magnificationOf(world: World, camera: Entity): Magnification | undefined {
  const area = areaOf(world, camera);
  const lens = area && lensOf(world, camera, area);
  if (!area || !lens) return undefined;
  const unit = lens.worldFromView.transformVector(Vec3.Y).normalize();
  const pixels = (lens.clipFromWorld.transformVector(unit).length() * area.height) / 2;
  return {
    layers: world.get(camera, RenderLayers)?.value ?? DEFAULT_LAYERS,
    pixelsPerUnit: lens.isPerspective ? area.pixelRatio : pixels,
  };
}

/** The most pixels that any camera on these layers gives a unit, or 0 if there is none. */
export function largestOn(cameras: readonly Magnification[], layers = DEFAULT_LAYERS): number {
  let largest = 0;
  for (const camera of cameras)
    if (shareALayer(camera.layers, layers)) largest = Math.max(largest, camera.pixelsPerUnit);
  return largest;
}
