import {
  AmbientLight,
  AnimationClips,
  AnimationGraphs,
  AnimationPlayer,
  App,
  AssetServer,
  Camera,
  Camera3d,
  chain,
  Color,
  Commands,
  component,
  DefaultPlugins,
  DirectionalLight,
  having,
  mut,
  Orthographic,
  Quat,
  query,
  SceneRoot,
  Scenes,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';
import { DiagramPlugin } from './diagram.ts';
import { button, slider } from './panel.ts';

const Blended = component('Blended');

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer, graphs: mut(AnimationGraphs) },
  ({ commands, assets, graphs }) => {
    const [idle, walk, run] = ['Idle', 'Walk', 'Run'].map((name) =>
      assets.load(AnimationClips, `assets/quail.glb#${name}`),
    );
    // #region graph
    const graph = graphs.add({
      blend: [
        { name: 'idle', clip: idle },
        {
          name: 'move',
          sync: true,
          blend: [
            { name: 'walk', clip: walk },
            { name: 'run', clip: run },
          ],
        },
      ],
    });
    // #endregion
    // #region save
    button('Print', () => console.log(graphs.get(graph)?.serialize()));
    // #endregion

    const quail = SceneRoot(assets.load(Scenes, 'assets/quail.glb'));
    const rotation = Quat.fromEuler(1.05, 0, 0);
    // #region players
    commands.spawn(
      quail,
      Blended,
      AnimationPlayer({ graph }),
      Transform.fromXyz(1.3, -0.95).withRotation(rotation).withScale(2.3),
    );
    [idle, walk, run].forEach((clip, row) => {
      commands.spawn(
        quail,
        AnimationPlayer({ clip }),
        Transform.fromXyz(-1.9, 0.75 - row)
          .withRotation(rotation)
          .withScale(0.8),
      );
    });
    // #endregion

    commands.spawn(
      DirectionalLight({ intensity: 0.75 }),
      Transform.fromXyz(2, 3, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#27356b') }),
      Orthographic({ minWidth: 5.2, minHeight: 3.8 }),
      Transform.fromXyz(0, 1, 6).lookingAt(new Vec3(0, -0.15, 0)),
    );
  },
);

const moving = slider('idle', 'move');
const running = slider('walk', 'run');

const sweep = system('sweep', { time: Time }, ({ time }) => {
  moving.suggest(0.6 + 0.6 * Math.cos(time.elapsed * 0.45 + 0.8));
  running.suggest(0.5 + 0.6 * Math.sin(time.elapsed * 0.9 - 0.55));
});

// #region weigh
const weigh = system(
  'weigh',
  { players: query(mut(AnimationPlayer), having(Blended)) },
  ({ players }) => {
    players.each(({ weights }) => {
      weights.set('idle', 1 - moving.value()).set('move', moving.value());
      weights.set('walk', 1 - running.value()).set('run', running.value());
    });
  },
);
// #endregion

await new App()
  .addPlugins(DefaultPlugins, DiagramPlugin)
  .insertResource(AmbientLight({ intensity: 0.45 }))
  .addSystems(Startup, setup)
  .addSystems(Update, chain(sweep, weigh))
  .run();
