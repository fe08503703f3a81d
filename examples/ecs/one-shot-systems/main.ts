import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  chain,
  ChildOf,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  having,
  Images,
  input,
  local,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Random,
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
  type World,
} from 'covey';

const COLORS = ['#ffd43b', '#ffffff', '#ff8fab', '#c8a2ff', '#ff7849', '#8fd3ff'];

const Flower = component('Flower');
const Bird = component('Bird', { target: vec3(60, 20, 5) });
const Dice = resource('Dice', () => new Random(3));
const Discs = resource('Discs', (world) => {
  const mesh = Mesh2d(world.resource(mut(Meshes)).add(circle(11)));
  const materials = world.resource(mut(ColorMaterials));
  return COLORS.map((hex) => [
    mesh,
    MeshMaterial2d(materials.add({ color: Color.hex(hex) })),
  ]);
});

// #region plant
const plant = system(
  'plant',
  { at: input<Vec3>(), planted: local(() => 0), commands: Commands, discs: Discs },
  ({ at, planted, commands, discs: [heart, ...petals] }) => {
    const petal = petals[planted.value++ % petals.length];
    const flower = commands.spawn(
      Flower,
      heart,
      Transform.fromXyz(at.x, at.y).withScale(0),
    );
    for (let count = 0; count < 6; count++) {
      const { x, y } = Vec2.fromAngle(at.x + (count * Math.PI) / 3).scale(18);
      commands.spawn(ChildOf(flower), petal, Transform.fromXyz(x, y, -1));
    }
  },
);
// #endregion

// #region clear
function clearAround(at: Vec3, radius: number): (world: World) => void {
  return (world) => {
    for (const [{ translation }, flower] of world.query(
      Transform,
      having(Flower),
    )) {
      if (translation.xy().distance(at.xy()) < radius) world.despawn(flower);
    }
  };
}
// #endregion

// #region sow
function sow(commands: Commands, at: Vec3): void {
  commands.queue(clearAround(at, 56));
  commands.runSystem(plant, at);
}
// #endregion

function somewhere(dice: Random): Vec3 {
  return new Vec3(dice.range(-365, 365), dice.range(-215, 215), 5);
}

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer, dice: mut(Dice) },
  ({ commands, assets, dice }) => {
    // #region meadow
    for (let seed = 0; seed < 100; seed++) sow(commands, somewhere(dice));
    // #endregion
    const image = assets.load(Images, 'assets/bird.png');
    commands.spawn(
      Bird,
      Sprite({ image, size: new Vec2(144, 108) }),
      Transform.fromXyz(-300, -60, 5),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#3f9b57') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

// #region fly
const fly = system(
  'fly',
  {
    commands: Commands,
    birds: query(mut(Bird), mut(Transform)),
    dice: mut(Dice),
    time: Time,
  },
  ({ commands, birds, dice, time }) => {
    birds.each((bird, transform) => {
      const { translation, scale } = transform;
      transform.translation = translation.moveTowards(
        bird.target,
        260 * time.delta,
      );
      if (!translation.equals(bird.target)) return;
      sow(commands, bird.target.clone());
      bird.target = somewhere(dice);
      scale.x = bird.target.x < translation.x ? -1 : 1;
    });
  },
);
// #endregion

const grow = system(
  'grow',
  { flowers: query(mut(Transform), having(Flower)), time: Time },
  ({ flowers, time }) => {
    flowers.each((transform) => {
      transform.scale = transform.scale.moveTowards(Vec3.ONE, 2 * time.delta);
    });
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(fly, grow))
  .run();
