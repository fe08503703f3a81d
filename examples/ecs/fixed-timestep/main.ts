import {
  App,
  Camera,
  Camera2d,
  chain,
  circle,
  clamp,
  Color,
  ColorMaterials,
  Commands,
  component,
  f32,
  FixedTime,
  FixedUpdate,
  having,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  query,
  resource,
  ring,
  Sprite,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  vec2,
  Vec3,
} from 'covey';

const GRAVITY = 1000;
const WALL = 375;
const FLOOR = -190;
const BALLS = [
  { color: '#e8503a', x: 240, y: 920 },
  { color: '#f2a007', x: 400, y: 820 },
  { color: '#12a594', x: 550, y: 700 },
  { color: '#3b5bdb', x: 690, y: 580 },
];

const Body = component('Body', {
  position: vec2(-350, FLOOR),
  previous: vec2(-350, FLOOR),
  velocity: vec2(),
  bounce: f32(),
});
const Mark = component('Mark');
const Hoop = resource('Hoop', (world) =>
  world.resource(mut(Meshes)).add(ring(16, 22)),
);

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    for (const { color, x, y } of BALLS) {
      commands.spawn(
        Body({ velocity: { x, y }, bounce: y }),
        Mesh2d(meshes.add(circle(22))),
        MeshMaterial2d(materials.add({ color: Color.hex(color) })),
      );
    }
    commands.spawn(
      Sprite({ size: new Vec2(4000, 1000), color: Color.hex('#e6cfa3') }),
      Transform.fromXyz(0, FLOOR - 522, -1),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#fff4dc') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

// #region simulate
const simulate = system(
  'simulate',
  { bodies: query(mut(Body)), time: Time },
  ({ bodies, time }) => {
    bodies.each((body) => {
      const { position, velocity } = body;
      body.previous = position;
      velocity.y -= GRAVITY * time.delta;
      position.x = clamp(position.x + velocity.x * time.delta, -WALL, WALL);
      position.y = Math.max(position.y + velocity.y * time.delta, FLOOR);
      if (Math.abs(position.x) === WALL) velocity.x *= -1;
      if (position.y === FLOOR) velocity.y = body.bounce;
    });
  },
);
// #endregion

// #region mark
const mark = system(
  'mark',
  {
    commands: Commands,
    bodies: query(Body, MeshMaterial2d),
    marks: query(mut(Transform), having(Mark)),
    hoop: Hoop,
  },
  ({ commands, bodies, marks, hoop }) => {
    marks.each((transform, entity) => {
      transform.scale = transform.scale.scale(0.86);
      if (transform.scale.x < 0.2) commands.despawn(entity);
    });
    bodies.each(({ position: { x, y } }, material) => {
      commands.spawn(
        Mark,
        Mesh2d(hoop),
        MeshMaterial2d(material.value),
        Transform.fromXyz(x, y),
      );
    });
  },
);
// #endregion

// #region interpolate
const interpolate = system(
  'interpolate',
  { balls: query(mut(Transform), Body), fixed: FixedTime },
  ({ balls, fixed }) => {
    balls.each((transform, { previous, position }) => {
      const between = previous.lerp(position, fixed.overstep);
      transform.translation = Vec3.fromXy(between, 1);
    });
  },
);
// #endregion

// #region schedule
await new App()
  .addPlugins(Plugins2d)
  .insertResource(FixedTime({ step: 0.12 }))
  .addSystems(Startup, setup)
  .addSystems(FixedUpdate, chain(simulate, mark))
  .addSystems(Update, interpolate)
  .run();
// #endregion
