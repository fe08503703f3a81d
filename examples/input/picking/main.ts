import {
  AmbientLight,
  App,
  AssetServer,
  type Bundle,
  Camera,
  Camera2d,
  Camera3d,
  chain,
  children,
  Click,
  Color,
  Commands,
  component,
  cuboid,
  cylinder,
  DefaultPlugins,
  DirectionalLight,
  Drag,
  f32,
  having,
  Images,
  Interaction,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Node,
  observedBy,
  on,
  Orthographic,
  Pickable,
  PointerOut,
  PointerOver,
  query,
  sphere,
  Sprite,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  torus,
  Transform,
  UiScale,
  Update,
  Vec2,
  Vec3,
} from 'covey';

const BALLOONS = [
  { x: -3.6, y: 0.2, z: 0, hue: 25 },
  { x: -1.2, y: 2.2, z: -5, hue: 90 },
  { x: 1.2, y: 0.4, z: 1.5, hue: 340 },
  { x: 5, y: 1.4, z: -3, hue: 160 },
];

const Envelope = component('Envelope', { hue: f32() });
const Balloon = component('Balloon');
const Bird = component('Bird', { speed: f32(50) });

const dye = (hue: number): Color => Color.oklch(0.7, 0.2, hue);

// #region hover
const swell = system(
  'swell',
  { over: on(PointerOver), things: query(mut(Transform)) },
  ({ over, things }) => {
    const [transform] = things.get(over.currentTarget) ?? [];
    if (transform) transform.scale = Vec3.ONE.scale(1.12);
  },
);

const shrink = system(
  'shrink',
  { out: on(PointerOut), things: query(mut(Transform)) },
  ({ out, things }) => {
    const [transform] = things.get(out.currentTarget) ?? [];
    if (transform) transform.scale.set(1, 1, 1);
  },
);
// #endregion

// #region carry
const carry = system(
  'carry',
  { drag: on(Drag), things: query(mut(Transform)) },
  ({ drag, things }) => {
    const [transform] = things.get(drag.currentTarget) ?? [];
    if (!transform) return;
    transform.translation = transform.translation.add(drag.data.worldDelta);
  },
);
// #endregion

// #region repaint
const repaint = system(
  'repaint',
  {
    click: on(Click),
    envelopes: query(mut(Envelope), MeshMaterial3d),
    materials: mut(Materials),
  },
  ({ click, envelopes, materials }) => {
    const [envelope, material] = envelopes.get(click.target) ?? [];
    if (!envelope || !material?.value) return;
    envelope.hue += 70;
    materials.set(material.value, { baseColor: dye(envelope.hue) });
  },
);
// #endregion

const startle = system(
  'startle',
  { click: on(Click), birds: query(mut(Bird)) },
  ({ click, birds }) => {
    const [bird] = birds.get(click.target) ?? [];
    if (bird) bird.speed *= -1;
  },
);

const addBalloons = system(
  'addBalloons',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const part = (mesh: Mesh, baseColor: Color, y: number): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor })),
      Transform.fromXyz(0, y, 0),
    ];
    const cream = Color.hex('#fff3dc');
    for (const { x, y, z, hue } of BALLOONS) {
      // #region balloon
      commands.spawn(
        Balloon,
        Transform.fromXyz(x, y, z),
        Pickable,
        observedBy(swell, shrink, carry, repaint),
        children(
          [Envelope({ hue }), part(sphere(1.1), dye(hue), 0)],
          part(torus(1.07, 0.09), cream, 0),
          part(cylinder(0.32, 0.25), cream, -1.1),
          part(cylinder(0.03, 0.5, 6), cream, -1.4),
          part(cuboid(0.55, 0.42, 0.55), Color.hex('#b9733c'), -1.8),
        ),
      );
      // #endregion
    }

    const hill = part(sphere(9), Color.hex('#62c370'), 0);
    for (const x of [-17, -7, 4, 15]) {
      commands.spawn(hill, Transform.fromXyz(x, -13.5 + Math.sin(x), -14));
    }
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#8fd3ff') }),
      Transform.fromXyz(0, 0, 10),
    );
    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(-2, 3, 3).lookingAt(Vec3.ZERO),
    );
  },
);

const addBirds = system(
  'addBirds',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    const image = assets.load(Images, 'assets/bird.png');
    // #region birds
    commands.spawn(
      Camera2d,
      Camera({ order: 1, clear: false }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
    for (const [x, y] of [
      [-330, 150],
      [-150, -130],
      [210, -90],
    ]) {
      commands.spawn(
        Bird,
        Sprite({ image, size: new Vec2(112, 84) }),
        Transform.fromXyz(x, y),
        Pickable,
        observedBy(swell, shrink, carry, startle),
      );
    }
    // #endregion
  },
);

const addHint = system('addHint', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Text('Point at, click or drag a balloon or a bird'),
    TextStyle({ color: Color.hex('#12355b') }),
    Node({ margin: 8 }),
    Pickable(false),
  );
});

const fly = system(
  'fly',
  { birds: query(Bird, Interaction, mut(Sprite), mut(Transform)), time: Time },
  ({ birds, time }) => {
    birds.each(({ speed }, { pressed }, sprite, { translation }) => {
      // #region held
      if (!pressed) translation.x += speed * time.delta;
      // #endregion
      if (translation.x * Math.sign(speed) > 480) translation.x *= -1;
      sprite.flipX = speed < 0;
    });
  },
);

const bob = system(
  'bob',
  { balloons: query(mut(Transform), having(Balloon)), time: Time },
  ({ balloons, time }) => {
    balloons.each(({ translation }) => {
      translation.y += 0.25 * Math.cos(time.elapsed + translation.z) * time.delta;
    });
  },
);

await new App()
  .addPlugins(DefaultPlugins)
  .insertResource(AmbientLight({ intensity: 0.45 }))
  .insertResource(UiScale({ width: 480 }))
  .addSystems(Startup, addBalloons, addBirds, addHint)
  .addSystems(Update, chain(fly, bob))
  .run();
