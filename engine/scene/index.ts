export { FromScene } from './content.ts';
export { ScenePlugin, SceneReady, SceneRoot, SceneSystems } from './root.ts';
export { Scene, Scenes } from './scene.ts';
