import {
  AssetServer,
  Camera,
  Camera2d,
  clamp,
  Color,
  Commands,
  component,
  type Entity,
  entityRef,
  f32,
  having,
  Images,
  mut,
  Orthographic,
  plugin,
  Quat,
  query,
  resource,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  Viewport,
  type World,
} from 'covey';

// #region state
export const Bird = component('Bird', { angle: f32(), follows: entityRef() });
export const Sky = resource('Sky', { hue: f32(170) });
// #endregion

const Ghost = component('Ghost');
const GAP = 0.85;

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    // #region birds
    const image = assets.load(Images, 'assets/bird.png');
    let follows: Entity | undefined;
    ['#ffd84d', '#ff8f7a', '#ffffff'].forEach((color, place) => {
      follows = commands.spawn(
        Bird({ angle: -0.7 - place * GAP, follows }),
        Sprite({ image, color: Color.hex(color), size: new Vec2(120, 90) }),
      );
    });
    // #endregion

    commands.spawn(
      Camera2d,
      Viewport({ width: 0.5 }),
      Orthographic({ minWidth: 440, minHeight: 440 }),
    );
    const floppyDisk = [
      ['#26305c', 0, 0, 170, 170],
      ['#cfd6e6', 0, 56, 96, 58],
      ['#26305c', 22, 56, 20, 40],
      ['#fff8e8', 0, -37, 130, 84],
      ['#ff6b5c', 0, -3, 130, 16],
      ['#9aa5c4', 0, -34, 100, 5],
      ['#9aa5c4', -15, -54, 70, 5],
    ] as const;
    floppyDisk.forEach(([color, x, y, width, height], layer) => {
      commands.spawn(
        Sprite({ color: Color.hex(color), size: new Vec2(width, height) }),
        Transform.fromXyz(x, y, layer - 10),
      );
    });
  },
);

const fly = system(
  'fly',
  { birds: query(mut(Bird), mut(Transform)), time: Time },
  ({ birds, time }) => {
    for (const [bird, transform] of birds) {
      const ahead = bird.follows && birds.get(bird.follows)?.[0];
      const room = ahead ? ahead.angle - GAP - bird.angle : Infinity;
      bird.angle += clamp(room, 0, (ahead ? 4 : 2.4) * time.delta);
      transform.rotation = Quat.fromRotationZ(-bird.angle);
      transform.translation = transform.up().scale(165);
    }
  },
);

const tintSky = system(
  'tintSky',
  { sky: mut(Sky), cameras: query(mut(Camera)), time: Time },
  ({ sky, cameras, time }) => {
    sky.hue = (sky.hue + 20 * time.delta) % 360;
    cameras.each((camera) => (camera.clearColor = Color.oklch(0.7, 0.12, sky.hue)));
  },
);

/** Marks where the birds are now, with faint copies that stay put. */
export function leaveGhosts(world: World): void {
  for (const [ghost] of [...world.query(having(Ghost))]) world.despawn(ghost);
  for (const [bird] of [...world.query(having(Bird))]) {
    const ghost = world.clone(bird, { deny: [Bird] });
    world.insert(ghost, Ghost);
    const sprite = world.get(ghost, mut(Sprite));
    if (sprite) sprite.color = Color.WHITE.withAlpha(0.25);
  }
}

export const GamePlugin = plugin('Game', (app) =>
  app.addSystems(Startup, setup).addSystems(Update, fly, tintSky),
);
