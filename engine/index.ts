// The entry point `covey`: the whole engine.

export * from './headless.ts';
export { type Assets, AssetServer, type Handle } from './asset/index.ts';
export {
  GlobalTransform,
  Transform,
  TransformPlugin,
  TransformSystems,
  type TransformValue,
} from './transform/index.ts';
export {
  capsule,
  capsule2d,
  circle,
  cone,
  cuboid,
  cylinder,
  ellipse,
  Mesh,
  Meshes,
  plane,
  rectangle,
  regularPolygon,
  ring,
  sector,
  sphere,
  torus,
} from './mesh/index.ts';
export { OrbitController, OrbitPlugin, OrbitSystems } from './controls/index.ts';
export {
  type GizmoGroup,
  gizmoGroup,
  type GizmoPen,
  Gizmos,
  type GizmoSettings,
  type Place,
} from './gizmos/index.ts';
export {
  AmbientLight,
  Camera3d,
  DepthPrepass,
  DirectionalLight,
  EnvironmentLight,
  Fog,
  GpuCulling,
  Materials,
  Mesh3d,
  MeshMaterial3d,
  NormalPrepass,
  NoShadowCasting,
  NoShadowReceiving,
  NoWireframe,
  PointLight,
  ShadowMaps,
  Skybox,
  SpotLight,
  type StandardMaterial,
  Wireframe,
  Wireframes,
} from './pbr/index.ts';
export { Bloom, Fxaa, Tonemapping } from './post/index.ts';
export { DefaultPlugins, Plugins2d, Plugins3d } from './presets/index.ts';
export {
  type AlphaMode,
  Camera,
  Cameras,
  Deband,
  Hdr,
  type ImageAsset,
  Images,
  InheritedVisibility,
  InstanceData,
  MeshMemory,
  NoFrustumCulling,
  Orthographic,
  Perspective,
  Readback,
  RenderGraph,
  RenderLayers,
  RenderStats,
  RenderView,
  type Shader,
  shader,
  type ShaderOptions,
  type ShaderValue,
  type SlabReport,
  Viewport,
  Visibility,
  VisibilityRange,
  VisibilitySystems,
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
