export { FromScene, ScenePlugin, SceneReady, SceneRoot, SceneSystems } from './root.ts';
export { Scene, Scenes } from './scene.ts';
