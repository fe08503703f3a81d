import { AnimatedBy, AnimationPlayer, AnimationTarget, RestPose } from '../animation/index.ts';
import { type Plugin, plugin } from '../app/index.ts';
import { AudioOutput, AudioPlayer, SpatialAudio, SpatialListener } from '../audio/index.ts';
import { OrbitController } from '../controls/index.ts';
import { ChildOf, Disabled, mut, Name } from '../ecs/index.ts';
import { MorphWeights, Skin } from '../mesh/index.ts';
import {
  AmbientLight,
  Camera3d,
  DepthPrepass,
  DirectionalLight,
  EnvironmentLight,
  Fog,
  GpuCulling,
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
  Wireframe,
  Wireframes,
} from '../pbr/index.ts';
import { Interaction, Pickable } from '../picking/index.ts';
import { Bloom, Fxaa, Tonemapping } from '../post/index.ts';
import { Types } from '../reflect/index.ts';
import {
  Camera,
  Deband,
  Hdr,
  InstanceData,
  NoFrustumCulling,
  Orthographic,
  Perspective,
  RenderLayers,
  Viewport,
  Visibility,
  VisibilityRange,
} from '../render/index.ts';
import { FromScene, SceneRoot } from '../scene/index.ts';
import { Camera2d, Mesh2d, MeshMaterial2d, Sprite } from '../sprite/index.ts';
import { Text2d } from '../text/index.ts';
import { TilemapChunk } from '../tilemap/index.ts';
import { Transform } from '../transform/index.ts';
import {
  Accessible,
  BoxShadow,
  Button,
  Checkbox,
  Choice,
  ColorPicker,
  ComputedNode,
  FilePicker,
  GlobalZIndex,
  Gradient,
  ImageNode,
  Node,
  ScrollPosition,
  Slider,
  Text,
  TextField,
  TextShadow,
  TextSpan,
  TextStyle,
  UiScale,
  UiTransform,
} from '../ui/index.ts';

/**
 * Registers the engine's components and settings in `Types`, so that scene files can name them.
 * `DefaultPlugins` includes it. It brings all of them into a bundle, so a small app can register its own few.
 */
export const EngineTypesPlugin: Plugin = plugin('EngineTypes', ({ world }) =>
  world
    .resource(mut(Types))
    .register(
      ...[ChildOf, Disabled, Name, Transform, SceneRoot, FromScene, OrbitController],
      ...[Camera, Camera2d, Camera3d, Orthographic, Perspective, Viewport, Hdr, Deband],
      ...[Bloom, Fxaa, Tonemapping, DepthPrepass, NormalPrepass, GpuCulling],
      ...[Visibility, VisibilityRange, RenderLayers, NoFrustumCulling, InstanceData],
      ...[Sprite, Mesh2d, MeshMaterial2d, Mesh3d, MeshMaterial3d, Skin, MorphWeights],
      ...[Text2d, TilemapChunk],
      ...[AmbientLight, DirectionalLight, PointLight, SpotLight, EnvironmentLight, Skybox, Fog],
      ...[ShadowMaps, NoShadowCasting, NoShadowReceiving, Wireframe, Wireframes, NoWireframe],
      ...[AnimationPlayer, AnimationTarget, AnimatedBy, RestPose],
      ...[AudioOutput, AudioPlayer, SpatialAudio, SpatialListener],
      ...[Node, GlobalZIndex, UiTransform, UiScale, ScrollPosition, Accessible],
      ...[ComputedNode, Interaction, Pickable],
      ...[Text, TextSpan, TextStyle, TextShadow, Gradient, BoxShadow, ImageNode],
      ...[Button, Checkbox, Slider, Choice, ColorPicker, FilePicker, TextField],
    ),
);
