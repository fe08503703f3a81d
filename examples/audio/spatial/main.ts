import {
  App,
  AssetServer,
  AudioOutput,
  AudioPlayer,
  AudioPlugin,
  Color,
  Commands,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  query,
  Sounds,
  SpatialAudio,
  SpatialListener,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
} from 'covey';
import { ScenePlugin } from './scene.ts';

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, meshes, materials }) => {
    // #region source
    const sound = assets.load(Sounds, 'assets/music-box.wav');
    commands.spawn(
      AudioPlayer({ sound, loop: true }),
      SpatialAudio({ referenceDistance: 1.5, rolloff: 1 }),
      Mesh3d(meshes.add(sphere(0.36))),
      MeshMaterial3d(materials.add({ baseColor: Color.hex('#ffb62e') })),
    );
    // #endregion

    // #region listener
    commands.spawn(SpatialListener, Transform.fromXyz(0, 1, 0));
    // #endregion
  },
);

// #region circle
const circle = system(
  'circle',
  { sources: query(mut(Transform), having(SpatialAudio)), time: Time },
  ({ sources, time }) => {
    const angle = time.elapsed * 0.7 - 0.25;
    sources.each(({ translation }) => {
      translation.set(3.2 * Math.cos(angle), 1, -1.2 - 3 * Math.sin(angle));
    });
  },
);
// #endregion

const hint = document.body.appendChild(document.createElement('output'));
hint.value = 'Click or tap to listen. Headphones help.';
hint.style.cssText =
  'position: fixed; bottom: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 12px/1.5 system-ui';

// #region hint
const showHint = system('showHint', { output: AudioOutput }, ({ output }) => {
  hint.hidden = !output.awaitingGesture;
});
// #endregion

await new App()
  .addPlugins(Plugins3d, AudioPlugin, ScenePlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, circle, showHint)
  .run();
