export { type Gltf, GltfPlugin, Gltfs, type GltfSettings } from './gltf.ts';
