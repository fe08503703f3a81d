export { affineColumns } from './affine.ts';
export { GlobalTransform } from './global-transform.ts';
export { TransformPlugin, TransformSystems } from './plugin.ts';
export { Transform } from './transform.ts';
