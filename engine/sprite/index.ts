export { type ColorMaterial, ColorMaterials } from './color-material.ts';
export { Camera2d, Mesh2d, MeshMaterial2d, Sprite } from './components.ts';
export { Flat } from './flat.ts';
export { SpritePlugin } from './plugin.ts';
