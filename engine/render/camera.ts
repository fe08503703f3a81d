import { bool, color, component, f32, i32, type View } from '../ecs/index.ts';
import { Color, Mat4 } from '../math/index.ts';
import { Transform } from '../transform/index.ts';

/** The settings that every camera has. `Camera2d` and `Camera3d` each bring one along. */
export const Camera = component(
  'Camera',
  {
    /** The backdrop. Default: a dark slate. Make it transparent to see earlier cameras through it. */
    clearColor: color(/* @__PURE__ */ Color.hex('#1b1e2b')),
    /** Cameras draw from the lowest order to the highest, each over the last. Default 0. */
    order: i32(),
    /** Whether it draws. Default true. */
    active: bool(true),
    /** Whether it smooths edges by taking four samples a pixel. Default true. */
    msaa: bool(true),
  },
  { requires: [Transform] },
);

const perspective = {
  /** The angle from the bottom of the view to its top, in radians. Default π/4. */
  fov: f32(Math.PI / 4),
  /** Anything closer than this is cut away. There is no far limit. Default 0.1. */
  near: f32(0.1),
};

/** A projection in which distant things look smaller. It is a 3D camera's default. */
export const Perspective = component('Perspective', perspective);

const orthographic = {
  /** The view is at least this many units wide, whatever the canvas's shape. Default 0. */
  minWidth: f32(),
  /** And at least this many tall. With both at their default, 0, a unit is one CSS pixel. */
  minHeight: f32(),
  /** Where the view starts, along the camera's forward direction. Default -1000: behind it. */
  near: f32(-1000),
  /** Where it ends. Default 1000. */
  far: f32(1000),
};

/**
 * A projection in which distance does not change size. It is a 2D camera's default, and on a 3D
 * camera it takes the place of {@link Perspective}.
 */
export const Orthographic = component('Orthographic', orthographic);

/** `clipFromView` for a canvas of this size in CSS pixels. */
export function project(
  width: number,
  height: number,
  lens: View<typeof orthographic> | View<typeof perspective>,
): Mat4 {
  if ('fov' in lens) return Mat4.perspective(lens.fov, width / height, lens.near);
  const unitsAPixel = Math.max(lens.minWidth / width, lens.minHeight / height) || 1;
  return Mat4.orthographic(width * unitsAPixel, height * unitsAPixel, lens.near, lens.far);
}
