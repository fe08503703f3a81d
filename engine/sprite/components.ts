import { handleOf } from '../asset/index.ts';
import { color, component, vec2 } from '../ecs/index.ts';
import { Meshes } from '../mesh/index.ts';
import { Camera, Images, Orthographic, Visibility } from '../render/index.ts';
import { Transform } from '../transform/index.ts';
import { ColorMaterials } from './color-material.ts';

/**
 * Makes an entity a camera that draws sprites and 2D meshes, with those of larger z on top. The
 * origin is at the centre of the canvas and Y points up.
 */
export const Camera2d = component('Camera2d', {}, { requires: [Camera, Orthographic] });

/**
 * Draws an image, centred on the entity. It appears once the image has loaded.
 *
 * @example
 * new World().spawn(Sprite({ color: Color.hex('#ffb454'), size: new Vec2(40, 40) }));
 */
export const Sprite = component(
  'Sprite',
  {
    /** The picture. With none, the sprite is a plain rectangle. */
    image: handleOf(Images),
    /** Multiplies the image's colours and opacity. Default: white, which changes nothing. */
    color: color(),
    /** Width and height in world units. At 0, the default, a side has one unit for each pixel. */
    size: vec2(),
  },
  { requires: [Transform, Visibility] },
);

/** The material of a {@link Mesh2d}: a handle from `ColorMaterials`. With none, it is white. */
export const MeshMaterial2d = component('MeshMaterial2d', handleOf(ColorMaterials));

/** Draws a mesh, given by its handle from `Meshes`, for 2D cameras. */
export const Mesh2d = component('Mesh2d', handleOf(Meshes), {
  requires: [Transform, Visibility, MeshMaterial2d],
});
