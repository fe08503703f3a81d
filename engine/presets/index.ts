export { DefaultPlugins, Plugins2d, Plugins3d } from './groups.ts';
export { EngineTypesPlugin } from './engine-types.ts';
