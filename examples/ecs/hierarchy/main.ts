import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  chain,
  ChildOf,
  Children,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  type Entity,
  every,
  i32,
  Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  param,
  Plugins2d,
  Quat,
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
} from 'covey';

const LEVELS = 7;
const LENGTH = 106;

const Branch = component('Branch', { level: i32() });
const Dice = resource('Dice', () => new Random(4));

const Woods = resource('Woods', (world) => {
  const meshes = world.resource(mut(Meshes));
  // A wedge with its foot at the origin, so that it turns about its joint.
  const positions = [-9, -3, 0, 9, -3, 0, 6.5, LENGTH, 0, -6.5, LENGTH, 0];
  const limb = Mesh2d(
    meshes.add(new Mesh({ positions, indices: [0, 1, 2, 0, 2, 3] })),
  );
  const bloom = Mesh2d(meshes.add(circle(90)));
  const paint = (hex: string): Bundle =>
    MeshMaterial2d(
      world.resource(mut(ColorMaterials)).add({ color: Color.hex(hex) }),
    );
  return [
    { limb: [limb, paint('#7a2848')], bloom: [bloom, paint('#f2548b')] },
    { limb: [limb, paint('#1c4e5e')], bloom: [bloom, paint('#17a99a')] },
  ];
});

type Wood = Record<'limb' | 'bloom', Bundle>;

// #region grow
function grow(commands: Commands, wood: Wood, level: number, place: Bundle): void {
  const look = level < LEVELS ? wood.limb : wood.bloom;
  const branch = commands.spawn(Branch({ level }), look, place);
  if (level === LEVELS) return;
  grow(commands, wood, level + 1, budOn(branch));
  grow(commands, wood, level + 1, budOn(branch));
}

function budOn(parent: Entity): Bundle {
  return [ChildOf(parent), Transform.fromXyz(0, LENGTH, 1).withScale(0.2)];
}
// #endregion

const setup = system(
  'setup',
  { commands: Commands, woods: Woods },
  ({ commands, woods }) => {
    grow(commands, woods[0], 0, Transform.fromXyz(-195, -185));
    grow(commands, woods[1], 0, Transform.fromXyz(195, -185));
    commands.spawn(
      Sprite({ size: new Vec2(4000, 1000), color: Color.hex('#e0a370') }),
      Transform.fromXyz(0, -680, 1),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#ffe9d1') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

const Boughs = param(
  { branches: query(Branch, ChildOf), dice: mut(Dice) },
  ({ branches, dice }) =>
    dice.shuffle([...branches].filter(([{ level }]) => level === 2)),
);

// #region graft
const graft = system(
  'graft',
  { commands: Commands, boughs: Boughs },
  ({ commands, boughs }) => {
    const [[, firstParent, first], [, secondParent, second]] = boughs;
    commands.insert(first, ChildOf(secondParent.target));
    commands.insert(second, ChildOf(firstParent.target));
  },
);
// #endregion

// #region prune
const prune = system(
  'prune',
  { commands: Commands, boughs: Boughs, woods: Woods, dice: mut(Dice) },
  ({ commands, boughs, woods, dice }) => {
    const [[{ level }, parent, bough]] = boughs;
    commands.despawn(bough);
    grow(commands, dice.pick(woods), level, budOn(parent.target));
  },
);
// #endregion

// #region sway
const sway = system(
  'sway',
  { forks: query(Children), branches: query(mut(Transform)), time: Time },
  ({ forks, branches, time }) => {
    const ease = 1 - Math.exp(-5 * time.delta);
    const wind = 0.03 * Math.sin(time.elapsed * 1.5);
    forks.each(({ entities }) => {
      entities.forEach((child, place) => {
        const [transform] = branches.get(child) ?? [];
        if (!transform) return;
        const lean = Quat.fromRotationZ(
          (place - (entities.length - 1) / 2) * 0.74 + wind,
        );
        transform.rotation = transform.rotation.slerp(lean, ease);
        transform.scale = transform.scale.lerp(new Vec3(0.74, 0.74, 1), ease);
      });
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(graft.runIf(every(0.7)), prune.runIf(every(2.3)), sway))
  .run();
