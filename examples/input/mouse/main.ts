import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  Cameras,
  chain,
  circle,
  clamp,
  Color,
  ColorMaterials,
  Commands,
  component,
  f32,
  having,
  local,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  Mouse,
  mut,
  Node,
  Orthographic,
  Pickable,
  Plugins2d,
  Pointer,
  PointerInput,
  query,
  reader,
  resource,
  ring,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  UiScale,
  Update,
  Vec2,
  Vec3,
  Visibility,
} from 'covey';

const PAPER = Color.hex('#fff6e5');
const INK = Color.hex('#3b2f4a');
const LIFE = 7;

const Brush = component('Brush', { radius: f32(22) });
const Dab = component('Dab', { born: f32(), radius: f32() });

const Paints = resource('Paints', (world) => {
  const disc = world.resource(mut(Meshes)).add(circle(1));
  const materials = world.resource(mut(ColorMaterials));
  const hues = Array.from({ length: 72 }, (_, index) =>
    materials.add({ color: Color.oklch(0.72, 0.18, index * 5) }),
  );
  return {
    dab: ({ x, y }: Vec2, radius: number, born: number): Bundle => [
      Dab({ born, radius }),
      Mesh2d(disc),
      MeshMaterial2d(hues[Math.floor((born + LIFE) * 20) % hues.length]),
      Transform.fromXyz(x, y),
    ],
  };
});

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    commands.spawn(
      Camera2d,
      Camera({ clearColor: PAPER }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
    commands.spawn(
      Brush,
      Mesh2d(meshes.add(ring(0.9, 1))),
      MeshMaterial2d(materials.add({ color: INK })),
    );
    commands.spawn(
      Text('Mouse: left paints, right rubs out, middle clears, wheel resizes'),
      TextStyle({ color: INK }),
      Node({ margin: 8 }),
      Pickable(false),
    );
  },
);

// #region aim
const aim = system(
  'aim',
  {
    mouse: Mouse,
    cameras: Cameras,
    views: query(having(Camera2d)),
    brushes: query(mut(Brush), mut(Transform), mut(Visibility)),
  },
  ({ mouse, cameras, views, brushes }) => {
    const [brush, transform, visibility] = brushes.single();
    const point = cameras.screenToWorld2d(views.single()[0], mouse.position);
    visibility.value = point ? 'visible' : 'hidden';
    if (point) transform.translation = Vec3.fromXy(point, 1);

    // #region wheel
    brush.radius = clamp(brush.radius * 2 ** (-mouse.wheel.y / 400), 8, 80);
    // #endregion
    transform.scale.set(brush.radius, brush.radius, 1);
  },
);
// #endregion

const paint = system(
  'paint',
  {
    commands: Commands,
    inputs: reader(PointerInput),
    isDown: local(() => false),
    cameras: Cameras,
    views: query(having(Camera2d)),
    brushes: query(Brush),
    paints: Paints,
    time: Time,
  },
  ({ commands, inputs, isDown, cameras, views, brushes, paints, time }) => {
    const [camera] = views.single();
    const [{ radius }] = brushes.single();
    // #region paint
    for (const { phase, button, position, delta } of inputs) {
      if (button === 'left') isDown.value = phase === 'down';
      if (!isDown.value) continue;

      const from = cameras.screenToWorld2d(camera, position.sub(delta));
      const to = cameras.screenToWorld2d(camera, position);
      if (!from || !to) continue;
      const count = Math.ceil(from.distance(to) / (radius / 3)) || 1;
      for (let step = 1; step <= count; step++) {
        const point = from.lerp(to, step / count);
        commands.spawn(paints.dab(point, radius, time.elapsed));
      }
    }
    // #endregion
  },
);

const rubOut = system(
  'rubOut',
  {
    commands: Commands,
    mouse: Mouse,
    brushes: query(Brush, Transform),
    dabs: query(Transform, having(Dab)),
  },
  ({ commands, mouse, brushes, dabs }) => {
    const [{ radius }, brush] = brushes.single();
    // #region buttons
    const isRubbing = mouse.pressed('right');
    const isClearing = mouse.justPressed('middle');
    dabs.each(({ translation }, dab) => {
      const isNear = translation.xy().distance(brush.translation.xy()) < radius * 2;
      if (isClearing || (isRubbing && isNear)) commands.despawn(dab);
    });
    // #endregion
  },
);

// Starting in the past puts a drawing on the page from the first frame.
const doodle = system(
  'doodle',
  {
    commands: Commands,
    pointer: Pointer,
    next: local(() => -LIFE),
    paints: Paints,
    time: Time,
  },
  ({ commands, pointer, next, paints, time }) => {
    if (pointer.pressed() || pointer.justPressed())
      next.value = time.elapsed + LIFE;
    for (; next.value < time.elapsed; next.value += 1 / 120) {
      const now = next.value;
      const sweep = new Vec2(
        270 * Math.sin(now * 0.8 + 0.6),
        95 * Math.sin(now * 1.3),
      );
      const loop = Vec2.fromAngle(now * 8).scale(80);
      commands.spawn(paints.dab(sweep.add(loop), 20, now));
    }
  },
);

const dry = system(
  'dry',
  { commands: Commands, dabs: query(Dab, mut(Transform)), time: Time },
  ({ commands, dabs, time }) => {
    dabs.each(({ born, radius }, { translation, scale }, dab) => {
      const age = (time.elapsed - born) / LIFE;
      if (age >= 1) commands.despawn(dab);
      translation.z = -age;
      scale.x = scale.y = radius * (1 - age);
    });
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .insertResource(UiScale({ width: 520 }))
  .addSystems(Startup, setup)
  .addSystems(Update, chain(aim, paint, rubOut, doodle, dry))
  .run();
