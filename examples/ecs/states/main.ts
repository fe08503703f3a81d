import {
  App,
  type Bundle,
  Camera2d,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  ellipse,
  every,
  having,
  type Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Random,
  regularPolygon,
  resource,
  sector,
  Sprite,
  Startup,
  state,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

// #region state
const Sky = state('Sky', ['night', 'day']);

const turnSky = system('turnSky', { sky: mut(Sky) }, ({ sky }) => {
  sky.set(sky.current === 'night' ? 'day' : 'night');
});
// #endregion

const Beam = component('Beam');

const Shapes = resource('Shapes', (world) => {
  const shape = (mesh: Mesh, hex: string): Bundle => [
    Mesh2d(world.resource(mut(Meshes)).add(mesh)),
    MeshMaterial2d(
      world.resource(mut(ColorMaterials)).add({ color: Color.hex(hex) }),
    ),
  ];
  return {
    sun: shape(circle(60), '#ffd43b'),
    moon: shape(circle(38), '#f4f1de'),
    beam: shape(sector(1500, 0.3), '#ffe066d8'),
    cloud: shape(ellipse(70, 18), '#ffffff'),
    rock: shape(ellipse(150, 55), '#2b2d42'),
    roof: shape(regularPolygon(36, 3), '#e5484d'),
  };
});

const block = (hex: string, width: number, height: number): Bundle =>
  Sprite({ color: Color.hex(hex), size: new Vec2(width, height) });

const setup = system(
  'setup',
  { commands: Commands, shapes: Shapes },
  ({ commands, shapes }) => {
    for (let floor = 0; floor < 5; floor++) {
      commands.spawn(
        block(floor % 2 ? '#ffffff' : '#e5484d', 84 - floor * 7, 40),
        Transform.fromXyz(-190, -100 + floor * 40, 2),
      );
    }
    commands.spawn(block('#fff3b0', 38, 34), Transform.fromXyz(-190, 97, 2));
    commands.spawn(shapes.roof, Transform.fromXyz(-190, 132, 2));
    commands.spawn(shapes.rock, Transform.fromXyz(-190, -165, 3));
    commands.spawn(block('#1f6fb2', 4000, 1000), Transform.fromXyz(0, -665, 4));
    commands.spawn(Camera2d, Orthographic({ minWidth: 800, minHeight: 500 }));
  },
);

// #region enter
const nightfall = system(
  'nightfall',
  { commands: Commands, shapes: Shapes },
  ({ commands, shapes }) => {
    const tonight = Sky.scoped('night');
    commands.spawn(
      tonight,
      block('#1a2466', 4000, 4000),
      Transform.fromXyz(0, 0, -2),
    );
    commands.spawn(tonight, shapes.moon, Transform.fromXyz(290, 180));
    commands.spawn(tonight, Beam, shapes.beam, Transform.fromXyz(-190, 97, 1));
    const random = new Random(3);
    for (let count = 0; count < 120; count++) {
      const [x, y] = [random.range(-500, 500), random.range(-160, 300)];
      commands.spawn(tonight, block('#ffffff', 3, 3), Transform.fromXyz(x, y, -1));
    }
  },
);
// #endregion

const daybreak = system(
  'daybreak',
  { commands: Commands, shapes: Shapes },
  ({ commands, shapes }) => {
    const today = Sky.scoped('day');
    commands.spawn(
      today,
      block('#a5e1ff', 4000, 4000),
      Transform.fromXyz(0, 0, -2),
    );
    commands.spawn(today, shapes.sun, Transform.fromXyz(200, 120));
    for (const x of [-330, -30, 130, 320]) {
      commands.spawn(today, shapes.cloud, Transform.fromXyz(x, 130 - x / 4, 1));
    }
  },
);

// #region exit
const signOff = system('signOff', { beams: query(having(Beam)) }, ({ beams }) => {
  console.log(`Dawn. Beams to put out: ${beams.count}`);
});
// #endregion

const sweep = system(
  'sweep',
  { beams: query(mut(Transform), having(Beam)), time: Time },
  ({ beams, time }) => {
    beams.each((transform) => transform.rotateZ(-1.7 * time.delta));
  },
);

// #region schedules
await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Sky.onEnter('night'), nightfall)
  .addSystems(Sky.onExit('night'), signOff)
  .addSystems(Sky.onEnter('day'), daybreak)
  .addSystems(Update, turnSky.runIf(every(3)), sweep.runIf(Sky.is('night')))
  .run();
// #endregion
