import { handleOf } from '../asset/index.ts';
import { color, component, f32, oneOf, vec2 } from '../ecs/index.ts';
import { Color } from '../math/index.ts';
import { listOf } from '../reflect/index.ts';
import { Images } from '../render/index.ts';
import { Node } from './node.ts';

/**
 * Fills a node with colours that blend, in OKLab, over its `background`.
 *
 * @example
 * new World().spawn(Gradient({ colors: [Color.hex('#ff5470'), Color.hex('#7c90ff')] }));
 */
export const Gradient = component(
  'Gradient',
  {
    /** Along a line, which is the default, out from the centre, or around it. */
    kind: oneOf('linear', 'radial', 'conic'),
    /** In order. With none, nothing is drawn. */
    colors: listOf(color()),
    /** Where each colour is, from 0 to 1. Default: evenly spaced. */
    stops: listOf(f32()),
    /** The way that a linear one runs, or where a conic one starts: radians clockwise from up. Default 0. */
    angle: f32(),
    /** The centre of a radial or conic one, from 0, 0 at the top left to 1, 1. Default: the middle. */
    center: vec2(0.5, 0.5),
  },
  { requires: [Node] },
);

export const shadowFields = {
  /** In pixels, right and down. Default 0, 2. */
  offset: vec2(0, 2),
  /** In pixels. Default 4. */
  blur: f32(4),
  /** Default: half-transparent black. */
  color: color(/* @__PURE__ */ new Color(0, 0, 0, 0.5)),
};

/** A shadow or a glow around a node's box. */
export const BoxShadow = component(
  'BoxShadow',
  {
    ...shadowFields,
    /** How much larger than the box it is, in pixels. Default 0. */
    spread: f32(),
  },
  { requires: [Node] },
);

/**
 * Shows an image in a node. Alone, the image gives the node its size. With text or children it lies behind them.
 * The browser draws it, so it cannot be a KTX2 file or a camera's target.
 */
export const ImageNode = component(
  'ImageNode',
  {
    /** It appears once it has loaded. Its `filter` is respected. */
    image: handleOf(Images),
    /** In a box of another shape: show all of it, which is the default, fill the box by cropping, or stretch. */
    fit: oneOf('contain', 'cover', 'fill'),
  },
  { requires: [Node] },
);
