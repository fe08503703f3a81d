import {
  App,
  Camera,
  Camera2d,
  Color,
  component,
  f32,
  lerp,
  mut,
  Orthographic,
  Plugins2d,
  query,
  reflect,
  Startup,
  str,
  system,
  Time,
  Transform,
  UiPlugin,
  Update,
  World,
} from 'covey';
import { inspector } from './inspector.ts';
import { draw, Monster } from './monster.ts';

const Wobble = component('Wobble', { path: str(), from: f32(), to: f32(1) });

// #region reflect
const type = reflect(Monster);
// #endregion

const setup = system('setup', { world: World }, ({ world }) => {
  // #region patch
  const cyclops = type.patch(type.create(), { eyes: [{ size: 0.7 }] });
  const tall = type.patch(type.clone(cyclops), {
    skin: Color.hex('#20c997'),
    body: { y: 1.3 },
    eyes: [
      { at: { y: 0.8 }, size: 0.5 },
      { at: { x: -0.3, y: 0.2 } },
      { at: { x: 0.3, y: 0.2 } },
    ],
  });
  const wide = type.patch(type.clone(cyclops), {
    skin: Color.hex('#ff7a45'),
    body: { x: 1.05 },
    eyes: [{ at: { x: -0.3 } }, { at: { x: 0.4 } }],
  });
  // #endregion

  // #region paths
  world.spawn(
    Monster(tall),
    Wobble({ path: 'eyes[0].at.x', from: -0.25, to: 0.25 }),
    Transform.fromXyz(-2, 0),
  );
  world.spawn(Monster(wide), Wobble({ path: 'mouth' }), Transform.fromXyz(1.9, 0));
  // #endregion

  // #region inspect
  const chosen = world.spawn(Monster(cyclops), Transform.fromXyz(-0.2, 0));
  const view = world.get(chosen, mut(Monster));
  if (view) world.spawn(inspector(type, view));
  console.log(type.debug(cyclops));
  // #endregion

  world.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#ffe9a8') }),
    Orthographic({ minWidth: 6.4, minHeight: 4 }),
    Transform.fromXyz(0, 1.35),
  );
});

// #region wobble
const wobble = system(
  'wobble',
  { monsters: query(mut(Monster), Wobble), time: Time },
  ({ monsters, time }) => {
    const swing = 0.5 + 0.5 * Math.sin(2.5 * time.elapsed);
    monsters.each((monster, { path, from, to }) => {
      type.set(monster, path, lerp(from, to, swing));
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, wobble, draw)
  .run();
