import {
  App,
  Camera,
  Camera2d,
  chain,
  ChildOf,
  Color,
  color,
  ColorMaterials,
  Commands,
  component,
  ellipse,
  every,
  having,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  optional,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  Random,
  removed,
  resource,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  Vec3,
  vec3,
} from 'covey';

const PAINTS = ['#ff4d6d', '#ff9f1c', '#7b5cff', '#00a896', '#f15bb5'];

const Balloon = component('Balloon', { paint: color() });
const Helium = component('Helium');
const Velocity = component('Velocity', vec3());
const Dice = resource('Dice', () => new Random(3));

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#c9ecff') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
});

const Looks = resource('Looks', (world) => {
  const mesh = Mesh2d(world.resource(mut(Meshes)).add(ellipse(32, 40)));
  const materials = world.resource(mut(ColorMaterials));
  return PAINTS.map((hex) => Color.hex(hex)).map((paint) => [
    mesh,
    MeshMaterial2d(materials.add({ color: paint })),
    Balloon({ paint }),
  ]);
});

const launch = system(
  'launch',
  { commands: Commands, aloft: query(Helium), looks: Looks, dice: mut(Dice) },
  ({ commands, aloft, looks, dice }) => {
    for (let count = aloft.count; count < 26; count++) {
      // The first ones fill the sky, and the rest rise from below it.
      const y = aloft.count === 0 ? dice.range(-300, 200) : -320;
      const balloon = commands.spawn(
        dice.pick(looks),
        Helium,
        Velocity(new Vec3(0, dice.range(40, 80), 0)),
        Transform.fromXyz(dice.range(-380, 380), y, dice.next()),
      );
      commands.spawn(
        ChildOf(balloon),
        Sprite({ size: new Vec2(2, 60), color: Color.hex('#5c7c99') }),
        Transform.fromXyz(0, -70, -1),
      );
    }
  },
);

// #region prick
const prick = system(
  'prick',
  { commands: Commands, aloft: query(Transform, having(Helium)), dice: mut(Dice) },
  ({ commands, aloft, dice }) => {
    const inView = [...aloft].filter(
      ([{ translation }]) => Math.abs(translation.y) < 200,
    );
    if (inView.length > 0) commands.remove(dice.pick(inView)[1], Helium);
  },
);
// #endregion

// #region burst
const burst = system(
  'burst',
  {
    commands: Commands,
    lost: removed(Helium),
    balloons: query(Balloon, mut(Transform)),
    dice: mut(Dice),
  },
  ({ commands, lost, balloons, dice }) => {
    for (const entity of lost) {
      const row = balloons.get(entity);
      if (!row) continue;
      const [{ paint }, transform] = row;
      transform.scale.set(0.3, 0.5, 1);
      for (let scrap = 0; scrap < 50; scrap++) {
        commands.spawn(
          Sprite({ color: paint, size: new Vec2(11, 6) }),
          Transform({
            translation: transform.translation,
            rotation: Quat.fromRotationZ(scrap),
          }),
          Velocity(Vec3.fromXy(dice.dir2().scale(dice.range(90, 220)))),
        );
      }
    }
  },
);
// #endregion

// #region drift
const drift = system(
  'drift',
  {
    commands: Commands,
    things: query(mut(Transform), mut(Velocity), optional(Helium)),
    time: Time,
  },
  ({ commands, things, time }) => {
    things.each((transform, { value: velocity }, helium, entity) => {
      transform.translation = transform.translation.add(velocity.scale(time.delta));
      if (!helium) velocity.y -= 220 * time.delta;
      if (Math.abs(transform.translation.y) > 360) commands.despawn(entity);
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(launch, prick.runIf(every(0.35)), burst, drift))
  .run();
