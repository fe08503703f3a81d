import {
  AmbientLight,
  AnimationClips,
  AnimationPlayer,
  AnimationPlugin,
  App,
  Camera,
  Camera3d,
  chain,
  Color,
  Commands,
  DirectionalLight,
  mut,
  Plugins3d,
  Quat,
  Startup,
  system,
  Transform,
  Vec3,
} from 'covey';
import { spawnToy } from './toy.ts';

// #region keys
const WINDING = [0, 0.15, 0.3, 0.45, 0.6];
const BOUNCES = [0, 0.65, 0.95, 1.25, 1.55, 1.85, 2.15, 2.9, 3.4];
const HEIGHTS = [0.1, 0.1, 1.7, 1.1, 1.5, 1.25, 1.35, 1.35, 0.1];

/** Cubic keys that arrive and leave with no speed. */
const eased = (values: Vec3[]): Vec3[] =>
  values.flatMap((value) => [new Vec3(), value, new Vec3()]);
// #endregion

const setup = system(
  'setup',
  { commands: Commands, clips: mut(AnimationClips) },
  ({ commands, clips }) => {
    const pop = clips.add({
      duration: 4,
      tracks: [
        // #region lid
        {
          target: 'lid',
          property: 'rotation',
          times: [0.6, 0.75, 3.3, 3.7],
          values: [0, 2.2, 2.2, 0].map((angle) => Quat.fromRotationZ(angle)),
        },
        // #endregion
        // #region crank
        {
          target: 'crank',
          property: 'rotation',
          times: WINDING,
          values: WINDING.map((_, key) => Quat.fromRotationX((key * Math.PI) / 2)),
        },
        // #endregion
        // #region bounce
        {
          target: 'head',
          property: 'translation',
          interpolation: 'cubic',
          times: BOUNCES,
          values: eased(HEIGHTS.map((height) => new Vec3(0, height, 0))),
        },
        {
          target: 'spring',
          property: 'scale',
          interpolation: 'cubic',
          times: BOUNCES,
          values: eased(HEIGHTS.map((height) => new Vec3(1, height, 1))),
        },
        // #endregion
        // #region blink
        {
          target: 'eye',
          property: 'scale',
          interpolation: 'step',
          times: [0, 2.3, 2.5],
          values: [Vec3.ONE, new Vec3(1, 0.2, 1), Vec3.ONE],
        },
        // #endregion
      ],
    });

    // #region play
    commands.spawn(Transform, AnimationPlayer({ clip: pop }));
    // #endregion

    commands.spawn(
      DirectionalLight({ intensity: 0.75 }),
      Transform.fromXyz(1, 3, 4).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#5a3fc0') }),
      Transform.fromXyz(1.1, 2.3, 4.1).lookingAt(new Vec3(-0.1, 1.1, 0)),
    );
  },
);

await new App()
  .addPlugins(Plugins3d, AnimationPlugin)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, chain(setup, spawnToy))
  .run();
