import { handleOf } from '../asset/index.ts';
import { bool, color, component, u32, vec2 } from '../ecs/index.ts';
import { Meshes } from '../mesh/index.ts';
import { Camera, Images, Orthographic, Visibility } from '../render/index.ts';
import { Transform } from '../transform/index.ts';
import { ColorMaterials } from './color-material.ts';
import { SpriteSheets } from './sheet.ts';

/**
 * Makes an entity a camera that draws sprites and 2D meshes, with those of larger z on top. The
 * origin is at the centre of the canvas and Y points up.
 */
export const Camera2d = component('Camera2d', {}, { requires: [Camera, Orthographic] });

/**
 * Draws an image, or one frame of a sheet. It appears once the image has loaded. Sprites of one image
 * are drawn in one call, whatever their other fields, unless something lies between them in z.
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
    /** Width and height in world units. At 0, the default, a side has one unit for each pixel of the image or frame. */
    size: vec2(),
    /**
     * The point of its rectangle that sits on the entity, and that it turns about. Each part runs from
     * -0.5 to 0.5 with Y up, so (0, -0.5) is the middle of the bottom edge. Default (0, 0), the centre.
     */
    anchor: vec2(),
    /** Swaps the picture's left and right. The rectangle stays where it is. Default false. */
    flipX: bool(),
    /** Swaps the picture's top and bottom. The rectangle stays where it is. Default false. */
    flipY: bool(),
    /** A handle from {@link SpriteSheets}. With one, the picture is a frame of it and `image` is ignored. */
    sheet: handleOf(SpriteSheets),
    /** Which of the sheet's frames to show, from 0, the default. Too high a number shows the last, with a warning. */
    frame: u32(),
  },
  { requires: [Transform, Visibility] },
);

/** The material of a {@link Mesh2d}: a handle from `ColorMaterials`. With none, it is white. */
export const MeshMaterial2d = component('MeshMaterial2d', handleOf(ColorMaterials));

/** Draws a mesh, given by its handle from `Meshes`, for 2D cameras. */
export const Mesh2d = component('Mesh2d', handleOf(Meshes), {
  requires: [Transform, Visibility, MeshMaterial2d],
});
