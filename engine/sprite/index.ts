export { type AtlasOptions, packAtlas } from './atlas.ts';
export { type ColorMaterial, ColorMaterials } from './color-material.ts';
export { Camera2d, Mesh2d, MeshMaterial2d, Sprite } from './components.ts';
export { spriteCovers } from './covers.ts';
export { Flat } from './flat.ts';
export { SpritePlugin } from './plugin.ts';
export { type SheetFrame, type SpriteSheet, type SpriteSheetInit, SpriteSheets } from './sheet.ts';
