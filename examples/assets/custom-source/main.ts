import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  Color,
  Commands,
  component,
  f32,
  Images,
  mut,
  Orthographic,
  plugin,
  Plugins2d,
  query,
  Random,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';
import { openTar } from './tar.ts';

const FRUIT = ['orange', 'kiwi', 'lemon', 'watermelon', 'lime', 'grapefruit'];

const Spin = component('Spin', { speed: f32() });

// #region source
const CratePlugin = plugin('Crate', ({ world }) => {
  const archive = openTar('assets/fruit.tar');
  world.resource(AssetServer).addSource('crate', async (path) => {
    const files = await archive;
    console.log(`Unpacking ${path}`);
    return files.get(path);
  });
});
// #endregion

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    const random = new Random(2);
    // A sunflower's spiral, which spreads the slices evenly.
    for (let slice = 0; slice < 90; slice++) {
      const [distance, angle] = [88 * Math.sqrt(slice + 0.4), 2.39996 * slice];
      const width = random.range(118, 146);
      // #region load
      const name = FRUIT[slice % FRUIT.length];
      const image = assets.load(Images, `crate://${name}.png`);
      // #endregion
      commands.spawn(
        Sprite({ image, size: new Vec2(width, width) }),
        Transform.fromXyz(distance * Math.cos(angle), distance * Math.sin(angle)),
        Spin({ speed: random.range(-0.9, 0.9) }),
      );
    }
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#8fe3e0') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

const spin = system(
  'spin',
  { slices: query(mut(Transform), Spin), time: Time },
  ({ slices, time }) => {
    slices.each((transform, { speed }) => transform.rotateZ(speed * time.delta));
  },
);

await new App()
  .addPlugins(Plugins2d, CratePlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, spin)
  .run();
