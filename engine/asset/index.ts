export { Assets, type AssetsType, assetsType } from './assets.ts';
export { Handle, type HandleField, handleField } from './handle.ts';
export { AssetServer, type LoadState } from './server.ts';
export type { WatchedAssets } from './assets.ts';
