// The entry point `covey`: the whole engine.

export * from './headless.ts';
export { type Assets, AssetServer, type Handle } from './asset/index.ts';
export { GlobalTransform, Transform, TransformPlugin } from './transform/index.ts';
