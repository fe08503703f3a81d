export { Camera3d, Mesh3d, MeshMaterial3d } from './components.ts';
export { AmbientLight, DirectionalLight, PointLight } from './lights.ts';
export { Materials, type StandardMaterial } from './material.ts';
export { PbrPlugin } from './plugin.ts';
