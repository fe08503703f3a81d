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
  local,
  mut,
  Orthographic,
  packAtlas,
  Plugins2d,
  query,
  Random,
  resource,
  Sprite,
  SpriteSheets,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

const NAMES = [
  'clownfish',
  'tang',
  'puffer',
  'jellyfish',
  'crab',
  'starfish',
  'turtle',
  'bubble',
];

const Drift = component('Drift', { phase: f32() });

// #region load
const Loose = resource('Loose', (world) =>
  NAMES.map((name) =>
    world.resource(AssetServer).load(Images, `assets/reef-${name}.png`),
  ),
);
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#0b6aa2') }),
    Orthographic({ minWidth: 1120, minHeight: 700 }),
  );
});

const pack = system(
  'pack',
  {
    commands: Commands,
    assets: AssetServer,
    loose: Loose,
    isPacked: local(() => false),
    images: mut(Images),
    sheets: mut(SpriteSheets),
  },
  ({ commands, assets, loose, isPacked, images, sheets }) => {
    // #region wait
    if (isPacked.value || loose.some((image) => assets.state(image) !== 'loaded'))
      return;
    isPacked.value = true;
    // #endregion

    // #region pack
    const atlas = packAtlas(images, loose);
    const sheet = sheets.add(atlas);
    // #endregion

    // #region show
    commands.spawn(Sprite({ image: atlas.image }), Transform.fromXyz(-370, 0));
    // #endregion
    commands.spawn(
      Sprite({ size: new Vec2(340, 420), color: Color.hex('#06304f') }),
      Transform.fromXyz(-370, 0, -1),
    );

    // #region reef
    const random = new Random(4);
    for (let at = 0; at < 30; at++) {
      const x = (at % 6) * 120 - 120 + random.range(-20, 20);
      const y = Math.floor(at / 6) * 128 - 256 + random.range(-20, 20);
      commands.spawn(
        Sprite({
          sheet,
          frame: (at * 3) % NAMES.length,
          flipX: random.chance(0.5),
        }),
        Transform.fromXyz(x, y).withScale(random.range(0.7, 1)),
        Drift({ phase: random.range(0, 7) }),
      );
    }
    // #endregion
  },
);

const drift = system(
  'drift',
  { creatures: query(mut(Transform), Drift), time: Time },
  ({ creatures, time }) => {
    creatures.each((transform, { phase }) => {
      const swell = Math.cos(time.elapsed * 1.5 + phase) * time.delta;
      transform.translation.y += 20 * swell;
      transform.rotateZ(0.2 * swell);
    });
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, pack, drift)
  .run();
