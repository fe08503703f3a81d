import type { ApiEntry } from './model.ts';

/** Titles in reading order. A folder that is not listed comes last, under its own name. */
const TITLES = new Map([
  ['app', 'App'],
  ['ecs', 'ECS'],
  ['reflect', 'Reflection'],
  ['kernel', 'Kernels'],
  ['time', 'Time'],
  ['state', 'States'],
  ['task', 'Async tasks'],
  ['diagnostics', 'Logs and diagnostics'],
  ['platform', 'Platform'],
  ['math', 'Math'],
  ['transform', 'Transforms'],
  ['asset', 'Assets'],
  ['scene', 'Scenes'],
  ['gltf', 'glTF'],
  ['animation', 'Animation'],
  ['audio', 'Audio'],
  ['window', 'Windows'],
  ['input', 'Input'],
  ['picking', 'Picking'],
  ['ui', 'User interface'],
  ['mesh', 'Meshes'],
  ['render', 'Rendering'],
  ['sprite', '2D'],
  ['text', 'Text'],
  ['tilemap', 'Tilemaps'],
  ['pbr', '3D'],
  ['post', 'Post-processing'],
  ['gizmos', 'Gizmos'],
  ['controls', 'Camera controls'],
  ['presets', 'Plugin groups'],
]);

export const subsystemTitle = (id: string): string =>
  TITLES.get(id) ?? id[0].toUpperCase() + id.slice(1);

/** The API by the engine folder that it comes from. */
export function groupBySubsystem(
  api: readonly ApiEntry[],
): { id: string; title: string; entries: ApiEntry[] }[] {
  return [...new Set([...TITLES.keys(), ...api.map(({ subsystem }) => subsystem).sort()])]
    .map((id) => ({
      id,
      title: subsystemTitle(id),
      entries: api.filter(({ subsystem }) => subsystem === id),
    }))
    .filter(({ entries }) => entries.length > 0);
}
