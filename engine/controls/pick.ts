import { type Entity, optional, type World } from '../ecs/index.ts';
import type { Vec2 } from '../math/index.ts';
import { Camera, Viewport } from '../render/index.ts';
import { OrbitController } from './controller.ts';

/** A camera, and the size of its part of the canvas in CSS pixels. */
export interface CameraView {
  readonly camera: Entity;
  readonly width: number;
  readonly height: number;
}

/**
 * Finds the controlled camera that shows at a point of a canvas, both in CSS pixels. With no point,
 * as for a key, it finds `preferred` if that will do, and otherwise the top one.
 */
export type Picker = (canvas: Vec2, at?: Vec2, preferred?: Entity) => CameraView | undefined;

const WHOLE_CANVAS = { x: 0, y: 0, width: 1, height: 1 };

export function createPicker(world: World, window?: Entity): Picker {
  const cameras = world.query(Camera, optional(OrbitController), optional(Viewport));
  return (canvas, at, preferred) => {
    const topFirst = [...cameras]
      .filter(([camera]) => camera.active && !camera.target && camera.window === window)
      .sort(([a], [b]) => a.order - b.order)
      .reverse();
    let found: CameraView | undefined;
    for (const [camera, orbit, viewport, entity] of topFirst) {
      const area = viewport ?? WHOLE_CANVAS;
      const [width, height] = [area.width * canvas.x, area.height * canvas.y];
      if (!(width > 0 && height > 0)) continue;
      const view = orbit?.enabled ? { camera: entity, width, height } : undefined;
      if (at) {
        const [x, y] = [at.x - area.x * canvas.x, at.y - area.y * canvas.y];
        const isInside = x >= 0 && x < width && y >= 0 && y < height;
        if (isInside && (view || camera.clear)) return view;
      } else if (view && (!found || entity === preferred)) {
        found = view;
      }
    }
    return found;
  };
}
