import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  chain,
  Color,
  Commands,
  component,
  f32,
  having,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const cloth = (hex: string, side: number): Bundle =>
  Sprite({ color: Color.hex(hex), size: new Vec2(side, side) });

const Spin = component('Spin', { speed: f32(0.7) });
const Pulse = component('Pulse');

// #region kinds
const Patch = component('Patch', {}, { requires: [cloth('#1d3557', 42)] });

const Spinner = component(
  'Spinner',
  {},
  { requires: [Patch, Spin, cloth('#2a9d8f', 32)] },
);

const Jewel = component(
  'Jewel',
  {},
  { requires: [Spinner, Pulse, cloth('#e63946', 32)] },
);
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  // #region quilt
  const kinds: Bundle[] = [[Jewel, cloth('#f4a81d', 32)], Jewel, Spinner, Patch];
  for (let row = -4; row <= 4; row++) {
    for (let column = -7; column <= 7; column++) {
      const kind = kinds[(Math.abs(row) + Math.abs(column)) % kinds.length];
      commands.spawn(kind, Transform.fromXyz(column * 51, row * 51));
    }
  }
  // #endregion
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#fbf1dc') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
});

// #region systems
const spin = system(
  'spin',
  { patches: query(mut(Transform), Spin), time: Time },
  ({ patches, time }) => {
    patches.each((transform, { speed }) => transform.rotateZ(speed * time.delta));
  },
);

const pulse = system(
  'pulse',
  { patches: query(mut(Transform), having(Pulse)), time: Time },
  ({ patches, time }) => {
    patches.each(({ translation, scale }) => {
      const size =
        0.95 + 0.3 * Math.sin(time.elapsed * 2 - translation.length() / 90);
      scale.set(size, size, 1);
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(spin, pulse))
  .run();
