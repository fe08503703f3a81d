import {
  AmbientLight,
  App,
  type Bundle,
  Camera,
  Camera3d,
  chain,
  clamp,
  Color,
  Commands,
  component,
  cone,
  DirectionalLight,
  f32,
  Fog,
  having,
  Keys,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  Mouse,
  mut,
  Node,
  Perspective,
  Pickable,
  plane,
  Plugins3d,
  Pointer,
  PrimaryWindow,
  Quat,
  query,
  Random,
  Startup,
  system,
  Text,
  Time,
  torus,
  Transform,
  UiPlugin,
  UiScale,
  Update,
  Vec2,
  Vec3,
} from 'covey';

const HAZE = Color.hex('#ffc9a3');
const RADIANS_PER_PIXEL = 0.003;

const Head = component('Head', { yaw: f32(), pitch: f32(0.12) });
const Hint = component('Hint');

const addWorld = system(
  'addWorld',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const paint = (baseColor: Color): Bundle =>
      MeshMaterial3d(materials.add({ baseColor, roughness: 0.9 }));
    commands.spawn(
      Mesh3d(meshes.add(plane(600, 600, 12))),
      paint(Color.hex('#e8875a')),
    );

    const arch = Mesh3d(meshes.add(torus(3.4, 0.35)));
    const upright = Quat.fromRotationX(Math.PI / 2);
    for (let index = 0; index < 24; index++) {
      const turn = Quat.fromRotationY((index / 24) * Math.PI * 2);
      commands.spawn(
        arch,
        paint(Color.oklch(0.68, 0.19, 150 + index * 45)),
        Transform({
          translation: turn.rotate(new Vec3(18, 0.6, 0)).add(new Vec3(-18, 0, -3)),
          rotation: turn.mul(upright),
        }),
      );
    }

    const random = new Random(2);
    const peak = [Mesh3d(meshes.add(cone(1, 2, 6))), paint(Color.hex('#8a4f9e'))];
    for (let index = 0; index < 40; index++) {
      const { x, y } = Vec2.fromAngle(index).scale(random.range(55, 90));
      const size = random.range(4, 11);
      commands.spawn(peak, Transform.fromXyz(x - 18, size, y).withScale(size));
    }

    commands.spawn(
      DirectionalLight,
      Transform.fromXyz(2, 3, 3).lookingAt(Vec3.ZERO),
    );
  },
);

const addPlayer = system('addPlayer', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Head,
    Camera3d,
    Camera({ clearColor: HAZE }),
    Perspective({ fov: 1.1 }),
    Fog({ falloff: 'linear', start: 10, end: 120, color: HAZE }),
    Transform.fromXyz(0, 1.6, 2),
  );
  // #region sight
  commands.spawn(
    Node({
      alignSelf: 'center',
      justifySelf: 'center',
      width: 12,
      height: 12,
      border: 2,
      radius: 6,
    }),
    Pickable(false),
  );
  // #endregion
  commands.spawn(
    Hint,
    Text(''),
    Node({
      alignSelf: 'end',
      margin: 8,
      padding: [3, 10],
      radius: 12,
      background: Color.hex('#3a1c47cc'),
    }),
    Pickable(false),
  );
});

// #region grab
const grab = system(
  'grab',
  {
    mouse: Mouse,
    window: mut(PrimaryWindow),
    hints: query(mut(Text), having(Hint)),
  },
  ({ mouse, window, hints }) => {
    if (mouse.justPressed('left')) window.pointerLock = !window.isPointerLocked;

    const [hint] = hints.single();
    hint.value = window.isPointerLocked
      ? 'Mouse looks, WASD walks, Esc lets go'
      : 'Click to take the mouse, or drag a finger sideways';
  },
);
// #endregion

const look = system(
  'look',
  {
    heads: query(mut(Head), mut(Transform)),
    mouse: Mouse,
    pointer: Pointer,
    window: PrimaryWindow,
    time: Time,
  },
  ({ heads, mouse, pointer, window, time }) => {
    const [head, transform] = heads.single();
    // #region look
    if (window.isPointerLocked) {
      head.yaw -= mouse.delta.x * RADIANS_PER_PIXEL;
      head.pitch -= mouse.delta.y * RADIANS_PER_PIXEL;
    } else if (pointer.pressed()) {
      head.yaw += pointer.delta.x * RADIANS_PER_PIXEL;
    } else {
      head.yaw += 0.2 * Math.cos(time.elapsed * 0.5) * time.delta;
    }
    // #endregion

    // #region pitch
    head.pitch = clamp(head.pitch, -1.5, 1.5);
    transform.rotation = Quat.fromEuler(head.yaw, head.pitch, 0);
    // #endregion
  },
);

// #region walk
const walk = system(
  'walk',
  { heads: query(Head, mut(Transform)), keys: Keys, time: Time },
  ({ heads, keys, time }) => {
    const [{ yaw }, transform] = heads.single();
    const wish = new Vec3(keys.axis('KeyA', 'KeyD'), 0, keys.axis('KeyW', 'KeyS'));
    const velocity = Quat.fromRotationY(yaw)
      .rotate(wish.clampLength(0, 1))
      .scale(7);
    transform.translation = transform.translation.add(velocity.scale(time.delta));
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d, UiPlugin)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .insertResource(UiScale({ width: 480 }))
  .addSystems(Startup, addWorld, addPlayer)
  .addSystems(Update, chain(grab, look, walk))
  .run();
