import {
  AmbientLight,
  AnimationClips,
  AnimationPlayer,
  AnimationPlugin,
  AnimationTarget,
  App,
  type Bundle,
  Camera,
  Camera3d,
  ChildOf,
  Color,
  Commands,
  DirectionalLight,
  Last,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  MorphWeights,
  mut,
  Node,
  Orthographic,
  Plugins3d,
  query,
  sphere,
  Startup,
  system,
  Text,
  TextStyle,
  Transform,
  UiPlugin,
  Vec3,
} from 'covey';
import { morphable, type Reshape, reshaped, TARGETS } from './morph.ts';

// #region shapes
const rays: Reshape = ({ x, y, z }) => {
  const tooth = Math.acos(Math.cos(12 * Math.atan2(x, y))) / Math.PI;
  const reach = 1 + 0.7 * tooth * Math.hypot(x, y) ** 24;
  return new Vec3(x * reach, y * reach, z);
};
const smile: Reshape = ({ x, y, z }) =>
  new Vec3(x * 1.8, y * 2.2 + x * x * 4 - 0.08, z);
const blink: Reshape = ({ x, y, z }) => new Vec3(x * 1.3, y * 0.2, z);
// #endregion

const setup = system(
  'setup',
  {
    commands: Commands,
    meshes: mut(Meshes),
    materials: mut(Materials),
    clips: mut(AnimationClips),
  },
  ({ commands, meshes, materials, clips }) => {
    // #region clip
    const clip = clips.add({
      tracks: [
        {
          target: 'sun',
          property: 'weights',
          times: [0, 0.9, 1.6, 1.75, 1.9, 2.8, 3.6, 4.4, 5],
          // prettier-ignore
          values: [
            [0, 0, 1], [1, 1, 0], [1, 1, 0], [1, 1, 1], [1, 1, 0],
            [0.3, 1, 0], [1, 0, 0], [0, 0, 1], [0, 0, 1],
          ],
        },
      ],
    });
    const sun = commands.spawn(
      MorphWeights([0, 0, 0]),
      AnimationTarget('sun'),
      AnimationPlayer({ clip }),
    );
    // #endregion

    const shape = (mesh: Mesh, color: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color), roughness: 1 })),
    ];
    const ball = reshaped(sphere(1, 96), ({ x, y, z }) => new Vec3(x, -z, y * 0.6));
    const lips = reshaped(sphere(0.25, 32), (point) =>
      point.mul(new Vec3(1, 0.17, 0.1)),
    );
    // #region parts
    commands.spawn(ChildOf(sun), shape(morphable(ball, { rays }), '#ffc21f'));
    commands.spawn(
      ChildOf(sun),
      shape(morphable(lips, { smile }), '#a82a1c'),
      Transform.fromXyz(0, -0.32, 0.6),
    );
    const eye = shape(morphable(sphere(0.12, 24), { blink }), '#3a1c14');
    for (const x of [-0.33, 0.33]) {
      commands.spawn(ChildOf(sun), eye, Transform.fromXyz(x, 0.22, 0.55));
    }
    // #endregion

    const puff = shape(sphere(0.6, 24), '#ffffff');
    for (let x = -6; x <= 6; x += 0.6) {
      commands.spawn(
        puff,
        Transform.fromXyz(x, Math.abs(x) * 0.25 - 2.3 + 0.15 * Math.cos(x * 5), -1),
      );
    }

    commands.spawn(
      DirectionalLight({ intensity: 0.6 }),
      Transform.fromXyz(-1, 2, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#4db2ff') }),
      Orthographic({ minWidth: 3.9, minHeight: 3.9 }),
    );
    commands.spawn(
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

const report = system(
  'report',
  { suns: query(MorphWeights), readout: query(mut(Text)) },
  ({ suns, readout }) => {
    const [text] = readout.single();
    suns.each(({ value }) => {
      text.value = TARGETS.map(
        (name, at) => `${name.padEnd(6)} ${value[at].toFixed(2)}`,
      ).join('\n');
    });
  },
);

await new App()
  .addPlugins(Plugins3d, UiPlugin, AnimationPlugin)
  .insertResource(AmbientLight({ intensity: 0.55 }))
  .addSystems(Startup, setup)
  .addSystems(Last, report)
  .run();
