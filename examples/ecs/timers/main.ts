import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  capsule2d,
  chain,
  ChildOf,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  type Entity,
  every,
  type Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  object,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  ring,
  Sprite,
  Startup,
  system,
  Time,
  Timer,
  Transform,
  Update,
  Vec2,
  Vec3,
} from 'covey';

const TURN = 2 * Math.PI;

// #region components
const Alarm = component('Alarm', { timer: object(() => new Timer(1)) });
const Spark = component('Spark', { life: object(() => new Timer(0.9)) });
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const shape = (mesh: Mesh, color: string): Bundle => [
      Mesh2d(meshes.add(mesh)),
      MeshMaterial2d(materials.add({ color: Color.hex(color) })),
    ];
    const clock = (x: number, y: number, color: string, timer: Timer): void => {
      const face = commands.spawn(
        Alarm({ timer }),
        shape(circle(62), color),
        Transform.fromXyz(x, y, 1),
      );
      const part = (mesh: Mesh, up: number): Entity =>
        commands.spawn(
          ChildOf(face),
          shape(mesh, '#073b4c'),
          Transform.fromXyz(0, up, 1),
        );
      part(capsule2d(5, 42), 21);
      part(circle(10), 0);
      part(ring(60, 67), 0);
    };

    // #region clocks
    clock(-255, 80, '#ffd166', new Timer(0.45, { repeat: true }));
    clock(-85, -85, '#ffd166', new Timer(0.7, { repeat: true }));
    clock(85, 85, '#ffd166', new Timer(1.6, { repeat: true }));
    clock(255, -80, '#ff7b9c', new Timer(1));
    // #endregion
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#0f8b8d') }),
      Orthographic({ minWidth: 840, minHeight: 525 }),
    );
  },
);

// #region tick
const tickAlarms = system(
  'tickAlarms',
  { commands: Commands, clocks: query(mut(Alarm), mut(Transform)), time: Time },
  ({ commands, clocks, time }) => {
    clocks.each(({ timer }, transform) => {
      if (timer.tick(time.delta) > 0) burst(commands, transform.translation);
      transform.rotation = Quat.fromRotationZ(-TURN * timer.fraction);
    });
  },
);
// #endregion

function burst(commands: Commands, { x, y }: Vec3): void {
  for (let ray = 0; ray < 20; ray++) {
    const rotation = Quat.fromRotationZ((TURN * ray) / 20);
    const translation = rotation.rotate(new Vec3(0, 65, 0)).add(new Vec3(x, y, 0));
    commands.spawn(
      Spark,
      Sprite({ size: new Vec2(7, 22) }),
      Transform({ translation, rotation }),
    );
  }
}

// #region fade
const fadeSparks = system(
  'fadeSparks',
  {
    commands: Commands,
    sparks: query(mut(Spark), mut(Transform), mut(Sprite)),
    time: Time,
  },
  ({ commands, sparks, time }) => {
    sparks.each(({ life }, transform, sprite, entity) => {
      life.tick(time.delta);
      if (life.finished) commands.despawn(entity);
      sprite.color = Color.WHITE.withAlpha(1 - life.fraction);
      const step = transform.up().scale(90 * time.delta);
      transform.translation = transform.translation.add(step);
    });
  },
);
// #endregion

// #region rewind
const rewind = system('rewind', { clocks: query(mut(Alarm)) }, ({ clocks }) => {
  clocks.each(({ timer }) => {
    if (timer.finished) timer.reset();
  });
});

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(rewind.runIf(every(4)), tickAlarms, fadeSparks))
  .run();
// #endregion
