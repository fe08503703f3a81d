import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  capsule2d,
  chain,
  children,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  ellipse,
  f32,
  type GamepadButtonName,
  GamepadInput,
  Gamepads,
  GlobalTransform,
  having,
  lerp,
  type Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Node,
  object,
  oneOf,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  reader,
  rectangle,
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
  without,
} from 'covey';

const SHELL = '#5b4bd6';
const DARK = '#241b5e';
const INVITATION = 'Connect a gamepad and press any button';

const BUTTONS: [name: GamepadButtonName, x: number, y: number, color: string][] = [
  ['south', 195, -5, '#4ade80'],
  ['east', 235, 35, '#ff5d73'],
  ['west', 155, 35, '#4cc9ff'],
  ['north', 195, 75, '#ffe14d'],
  ['down', -195, -5, '#d9d2ff'],
  ['right', -155, 35, '#d9d2ff'],
  ['left', -235, 35, '#d9d2ff'],
  ['up', -195, 75, '#d9d2ff'],
  ['leftBumper', -170, 150, '#ff7ac6'],
  ['rightBumper', 170, 150, '#ff7ac6'],
];

const Puppet = component('Puppet');
const Mouth = component('Mouth');
const Pupil = component('Pupil', { stick: oneOf('leftStick', 'rightStick') });
const Knob = component('Knob', {
  button: object<GamepadButtonName>(() => 'south'),
});
const Ripple = component('Ripple', { age: f32() });
const RippleMesh = resource('RippleMesh', (world) =>
  world.resource(mut(Meshes)).add(ring(19, 21)),
);

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const part = (mesh: Mesh, color: string, x = 0, y = 0, z = 1): Bundle => [
      Mesh2d(meshes.add(mesh)),
      MeshMaterial2d(materials.add({ color: Color.hex(color) })),
      Transform.fromXyz(x, y, z),
    ];
    const eye = (stick: 'leftStick' | 'rightStick', x: number): Bundle => [
      part(circle(54), '#ffffff', x, 45),
      children([Pupil({ stick }), part(circle(25), DARK)]),
    ];
    commands.spawn(
      Puppet,
      Transform,
      children(
        part(rectangle(380, 220), SHELL, 0, 25, 0),
        part(capsule2d(100, 110), SHELL, -190, -20, 0),
        part(capsule2d(100, 110), SHELL, 190, -20, 0),
        eye('leftStick', -62),
        eye('rightStick', 62),
        [Mouth, part(ellipse(48, 30), DARK, 0, -45)],
        ...BUTTONS.map(([button, x, y, color]) => [
          Knob({ button }),
          part(circle(22), color, x, y),
        ]),
      ),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#ffcf5c') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
    commands.spawn(
      Text(INVITATION),
      TextStyle({ color: Color.hex(DARK) }),
      Node({ margin: 8 }),
    );
  },
);

// #region greet
const greet = system(
  'greet',
  { inputs: reader(GamepadInput), gamepads: Gamepads, hints: query(mut(Text)) },
  ({ inputs, gamepads, hints }) => {
    for (const { kind, gamepad } of inputs) {
      if (kind === 'connected') gamepad.rumble(0.3, 0.5);
    }
    const [hint] = hints.single();
    const gamepad = gamepads.connected.at(-1);
    hint.value = gamepad
      ? `Pad ${gamepad.index + 1}: sticks look, triggers growl, buttons ripple`
      : INVITATION;
  },
);
// #endregion

const look = system(
  'look',
  { gamepads: Gamepads, pupils: query(Pupil, mut(Transform)), time: Time },
  ({ gamepads, pupils, time }) => {
    // #region sticks
    const gamepad = gamepads.connected.at(-1);
    pupils.each(({ stick }, transform) => {
      const tilt = gamepad?.[stick] ?? Vec2.fromAngle(2.5 * Math.sin(time.elapsed));
      transform.translation = Vec3.fromXy(tilt.scale(26), 1);
    });
    // #endregion
  },
);

const growl = system(
  'growl',
  {
    gamepads: Gamepads,
    mouths: query(mut(Transform), having(Mouth)),
    puppets: query(mut(Transform), having(Puppet), without(Mouth)),
    time: Time,
  },
  ({ gamepads, mouths, puppets, time }) => {
    // #region triggers
    const gamepad = gamepads.connected.at(-1);
    const strong = gamepad?.value('leftTrigger') ?? 0;
    const weak = gamepad?.value('rightTrigger') ?? 0;
    const loudness = Math.max(strong, weak);
    if (loudness > 0) gamepad?.rumble(0.1, strong, weak);
    // #endregion

    const [mouth] = mouths.single();
    const [puppet] = puppets.single();
    mouth.scale.y = lerp(0.3, 1.1, loudness);
    puppet.translation.x = 7 * loudness * Math.sin(time.elapsed * 70);
    puppet.rotation = Quat.fromRotationZ(0.06 * Math.sin(time.elapsed * 1.6));
  },
);

// #region held
const press = system(
  'press',
  { gamepads: Gamepads, knobs: query(Knob, mut(Transform)) },
  ({ gamepads, knobs }) => {
    const gamepad = gamepads.connected.at(-1);
    knobs.each(({ button }, transform) => {
      transform.scale = Vec3.ONE.scale(gamepad?.pressed(button) ? 0.7 : 1);
    });
  },
);
// #endregion

const splash = system(
  'splash',
  {
    commands: Commands,
    inputs: reader(GamepadInput),
    knobs: query(Knob, MeshMaterial2d, GlobalTransform),
    mesh: RippleMesh,
  },
  ({ commands, inputs, knobs, mesh }) => {
    // #region messages
    for (const input of inputs) {
      if (input.kind !== 'button' || !input.pressed) continue;
      knobs.each(({ button }, material, { translation }) => {
        if (button !== input.button) return;
        commands.spawn(
          Ripple,
          Mesh2d(mesh),
          MeshMaterial2d(material.value),
          Transform.fromXyz(translation.x, translation.y, 3),
        );
      });
    }
    // #endregion
  },
);

const spread = system(
  'spread',
  { commands: Commands, ripples: query(mut(Ripple), mut(Transform)), time: Time },
  ({ commands, ripples, time }) => {
    ripples.each((ripple, transform, entity) => {
      ripple.age += time.delta;
      transform.scale = Vec3.ONE.scale(1 + 7 * Math.sqrt(ripple.age));
      if (ripple.age > 0.5) commands.despawn(entity);
    });
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .insertResource(UiScale({ width: 480 }))
  .addSystems(Startup, setup)
  .addSystems(Update, chain(greet, look, growl, press, splash, spread))
  .run();
