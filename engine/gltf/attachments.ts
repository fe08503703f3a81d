import type { Camera as GltfCamera, Node } from '@gltf-transform/core';
import type { Light } from '@gltf-transform/extensions';
import type { Bundle } from '../ecs/index.ts';
import { Color } from '../math/index.ts';
import { Camera3d, DirectionalLight, PointLight, SpotLight } from '../pbr/index.ts';
import { Camera, Orthographic, Perspective } from '../render/index.ts';

const LUMENS_A_WATT = 683;

const lightOf = (node: Node): Light | null => node.getExtension<Light>('KHR_lights_punctual');

/** glTF does not say what exposure its lights are meant for, and exporters differ by this factor. */
export function guessLightScale(nodes: readonly Node[]): number {
  const isPhotometric = nodes
    .flatMap((node) => lightOf(node) ?? [])
    .some((light) => light.getIntensity() > (light.getType() === 'directional' ? 50 : 2000));
  return isPhotometric ? 1 / LUMENS_A_WATT : 1;
}

export function readLight(node: Node, scale: number): Bundle {
  const light = lightOf(node);
  if (!light) return [];
  // A light of intensity 1 makes a white surface white, which takes π lux.
  const shared = {
    color: new Color(...light.getColor()),
    intensity: (light.getIntensity() * scale) / Math.PI,
  };
  if (light.getType() === 'directional') return DirectionalLight(shared);
  const lamp = { ...shared, range: light.getRange() ?? 0 };
  if (light.getType() === 'point') return PointLight(lamp);
  return SpotLight({
    ...lamp,
    innerAngle: light.getInnerConeAngle(),
    outerAngle: light.getOuterConeAngle(),
  });
}

/** It is inactive, so that spawning a model never takes over the view. */
export function readCamera(camera: GltfCamera | null): Bundle {
  if (!camera) return [];
  const near = camera.getZNear();
  const lens =
    camera.getType() === 'perspective'
      ? Perspective({ fov: camera.getYFov(), near })
      : Orthographic({ minHeight: 2 * Math.abs(camera.getYMag()), near, far: camera.getZFar() });
  return [Camera3d, Camera({ active: false }), lens];
}
