// The entry point `covey`: the whole engine.

export * from './headless.ts';
export { type Assets, AssetServer, type Handle } from './asset/index.ts';
export {
  GlobalTransform,
  Transform,
  TransformPlugin,
  TransformSystems,
} from './transform/index.ts';
export {
  capsule2d,
  circle,
  cuboid,
  cylinder,
  ellipse,
  Mesh,
  Meshes,
  rectangle,
  regularPolygon,
  ring,
  sector,
  sphere,
  torus,
} from './mesh/index.ts';
export {
  AmbientLight,
  Camera3d,
  DirectionalLight,
  Materials,
  Mesh3d,
  MeshMaterial3d,
  PointLight,
  type StandardMaterial,
} from './pbr/index.ts';
export { DefaultPlugins, Plugins2d, Plugins3d } from './presets/index.ts';
export {
  Camera,
  type ImageAsset,
  Images,
  Orthographic,
  Perspective,
  RenderStats,
} from './render/index.ts';
export {
  Camera2d,
  type ColorMaterial,
  ColorMaterials,
  Mesh2d,
  MeshMaterial2d,
  Sprite,
} from './sprite/index.ts';
export { windowPlugin } from './window/index.ts';
export { OrbitController, OrbitPlugin, OrbitSystems } from './controls/index.ts';
