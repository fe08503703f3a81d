import {
  App,
  Camera,
  Camera2d,
  chain,
  Color,
  Commands,
  component,
  f32,
  mut,
  Node,
  Orthographic,
  Plugins2d,
  query,
  Random,
  Sprite,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  Update,
  Vec2,
  World,
} from 'covey';
import { AliveBit, AliveListed, Plant, REPEATS, scans } from './scans.ts';

const TILE = 5;
const ROUGHNESS = 0.03;

const Ground = component('Ground', { height: f32() });

const shades = (from: string, to: string): Color[] =>
  Array.from({ length: 8 }, (_, step) =>
    Color.hex(from).mix(Color.hex(to), step / 7),
  );
const LAND = shades('#f7e6a1', '#1f8a4c');
const SEA = shades('#5fd4d9', '#14559e');

const setup = system('setup', { world: World }, ({ world }) => {
  const random = new Random(1);
  for (let y = -250; y <= 250; y += TILE) {
    for (let x = -400; x <= 400; x += TILE) {
      const hills =
        Math.sin(x / 62 + Math.sin(y / 47)) * Math.cos(y / 58 + Math.sin(x / 105));
      const height =
        0.7 * hills +
        0.3 * Math.sin((x - y) / 130) +
        random.range(-ROUGHNESS, ROUGHNESS);
      const tile = world.spawn(
        Ground({ height }),
        Plant({ age: Math.max(0, height - 0.2) * 16 }),
        AliveBit,
        Sprite({ size: new Vec2(TILE, TILE) }),
        Transform.fromXyz(x, y),
      );
      world.setEnabled(tile, AliveBit, false);
    }
  }
  world.spawn(
    Camera2d,
    Camera({ clearColor: SEA[7], msaa: false }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
  world.spawn(
    Text,
    TextStyle({ size: 12, family: 'monospace' }),
    Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
  );
});

// #region tide
const tide = system(
  'tide',
  { commands: Commands, tiles: query(Ground, mut(Plant), mut(Sprite)), time: Time },
  ({ commands, tiles, time }) => {
    const level = 0.15 + 0.65 * Math.sin(time.elapsed / 10);
    tiles.each(({ height }, plant, sprite, tile) => {
      const alive = height > level;
      if (alive !== plant.alive) {
        plant.alive = alive;
        commands.setEnabled(tile, AliveBit, alive);
        if (alive) commands.insert(tile, AliveListed);
        else commands.remove(tile, AliveListed);
      }
      if (!alive) plant.age = 0;
      const shade = Math.min(
        7,
        Math.floor(alive ? plant.age : (level - height) * 10),
      );
      sprite.color = (alive ? LAND : SEA)[shade];
    });
  },
);
// #endregion

// #region timing
const timings = scans.map((scan) => ({ scan, ms: 0 }));
let frame = 0;

const takeTurns = system(
  'takeTurns',
  {
    world: World,
    all: query(Plant),
    living: query(AliveBit),
    readout: query(mut(Text)),
  },
  ({ world, all, living, readout }) => {
    const timing = timings[frame++ % timings.length];
    const start = performance.now();
    for (let run = 0; run < REPEATS; run++) world.runSystem(timing.scan);
    timing.ms += ((performance.now() - start) / REPEATS - timing.ms) * 0.1;

    const [text] = readout.single();
    text.value = [
      `alive       ${Math.round((100 * living.count) / all.count)}%`,
      ...timings.map(
        ({ scan, ms }) => `${scan.name.padEnd(12)}${ms.toFixed(3)} ms`,
      ),
    ].join('\n');
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(tide, takeTurns))
  .run();
