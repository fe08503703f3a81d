import {
  AmbientLight,
  App,
  type Bundle,
  Camera,
  Camera3d,
  chain,
  ChildOf,
  Children,
  Color,
  Commands,
  component,
  cuboid,
  cylinder,
  DirectionalLight,
  Disabled,
  type Entity,
  every,
  f32,
  having,
  local,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  Plugins3d,
  Quat,
  query,
  Random,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const Robot = component('Robot');
const Dance = component('Dance', { beat: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const look = (mesh: Mesh, hex: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(hex) })),
    ];

    // #region template
    const template = commands.spawn(
      Disabled,
      Dance,
      look(cuboid(0.7, 0.7, 0.5), '#e8453c'),
    );
    const part = (mesh: Mesh, hex: string, x: number, y: number, z = 0): Entity =>
      commands.spawn(
        Disabled,
        ChildOf(template),
        look(mesh, hex),
        Transform.fromXyz(x, y, z),
      );
    part(cuboid(0.56, 0.42, 0.46), '#ffffff', 0, 0.6);
    part(sphere(0.1), '#e8453c', 0, 0.9);
    for (const side of [-1, 1]) {
      part(sphere(0.07), '#14213d', side * 0.14, 0.62, 0.23);
      part(cylinder(0.09, 0.55), '#2563c9', side * 0.46, 0.03);
      part(cylinder(0.12, 0.35), '#2563c9', side * 0.18, -0.52);
    }
    // #endregion

    // #region recipes
    const recipes = [
      { children: true, deny: [Disabled] },
      { children: true, allow: [Mesh3d, Transform] },
      { children: true, deny: [Disabled, Dance] },
    ];
    // #endregion
    const plinth = look(cylinder(0.62, 0.12), '#d98a1f');
    recipes.forEach((recipe, row) => {
      for (let column = 0; column < 5; column++) {
        const [x, y, z] = [(column - 2) * 1.6, row * 1.25, row * -1.7];
        // #region clone
        const robot = commands.clone(template, recipe);
        commands.insert(robot, Robot, Transform.fromXyz(x, y + 0.76, z));
        // #endregion
        commands.spawn(plinth, Transform.fromXyz(x, y, z));
      }
    });

    commands.spawn(
      DirectionalLight({ intensity: 0.8 }),
      Transform.fromXyz(-2, 3, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#ffc94a') }),
      Orthographic({ minWidth: 9.2, minHeight: 5.75 }),
      Transform.fromXyz(1.6, 4.6, 8).lookingAt(new Vec3(0, 2.05, -1.7)),
    );
  },
);

// #region dance
const dance = system(
  'dance',
  { dancers: query(mut(Transform), mut(Dance)), time: Time },
  ({ dancers, time }) => {
    dancers.each((transform, dance) => {
      dance.beat += 4 * time.delta;
      const swing = Math.sin(dance.beat + transform.translation.x);
      transform.rotation = Quat.fromEuler(0.6 * swing, 0, 0.2 * swing);
    });
  },
);
// #endregion

// #region rest
const rest = system(
  'rest',
  {
    commands: Commands,
    awake: query(Children, having(Robot)),
    asleep: query(Children, having(Robot, Disabled)),
    dice: local(() => new Random(1)),
  },
  ({ commands, awake, asleep, dice }) => {
    asleep.each(({ entities }, robot) => {
      for (const part of [robot, ...entities]) commands.remove(part, Disabled);
    });
    const [{ entities }, robot] = dice.value.pick([...awake]);
    for (const part of [robot, ...entities]) commands.insert(part, Disabled);
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup)
  .addSystems(Update, chain(dance, rest.runIf(every(0.9))))
  .run();
