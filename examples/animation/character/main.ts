import {
  AmbientLight,
  AnimationClips,
  AnimationPlayer,
  App,
  AssetServer,
  Camera,
  Camera3d,
  chain,
  ChildOf,
  Choice,
  Color,
  Commands,
  component,
  DefaultPlugins,
  DirectionalLight,
  f32,
  Focus,
  having,
  lerp,
  mut,
  Node,
  query,
  SceneRoot,
  Scenes,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';
import { plantMeadow } from './meadow.ts';

const FADE = 0.4;
const RADIUS = 3;

// #region gaits
/** Each clip, with the speed at which its feet do not slide. */
const GAITS = [
  { name: 'Walk', speed: 0.6 },
  { name: 'Run', speed: 1.8 },
  { name: 'Idle', speed: 0 },
];
// #endregion

const Circling = component('Circling', { speed: f32() });
/** On the menu until the reader takes it over. */
const Touring = component('Touring');

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    // #region quail
    const pivot = commands.spawn(Transform, Circling, AnimationPlayer);
    commands.spawn(
      SceneRoot(assets.load(Scenes, 'assets/quail.glb')),
      Transform.fromXyz(-RADIUS, 0, 0),
      ChildOf(pivot),
    );
    // #endregion

    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#a8e0ff') }),
      Transform.fromXyz(-RADIUS - 1.55, 0.85, 1.15).lookingAt(
        new Vec3(-RADIUS, 0.55, 0),
      ),
      ChildOf(pivot),
    );
    commands.spawn(
      DirectionalLight({
        intensity: 0.8,
        shadows: true,
        shadowDistance: 9,
        cascades: 1,
      }),
      Transform.fromXyz(-1, 3, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Touring,
      Choice({ options: GAITS.map(({ name }) => name) }),
      Text('Clip'),
      TextStyle({ size: 12 }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

const tour = system(
  'tour',
  {
    commands: Commands,
    menus: query(mut(Choice), having(Touring)),
    focus: Focus,
    time: Time,
  },
  ({ commands, menus, focus, time }) => {
    menus.each((menu, entity) => {
      if (focus.entity === entity) commands.remove(entity, Touring);
      else menu.value = Math.floor(time.elapsed / 3) % GAITS.length;
    });
  },
);

const move = system(
  'move',
  {
    birds: query(mut(AnimationPlayer), mut(Circling), mut(Transform)),
    menus: query(Choice),
    assets: AssetServer,
    time: Time,
  },
  ({ birds, menus, assets, time }) => {
    const [menu] = menus.single();
    const { name, speed } = GAITS[menu.value];
    birds.each((player, circling, transform) => {
      // #region play
      const clip = assets.load(AnimationClips, `assets/quail.glb#${name}`);
      player.play(clip, { fade: FADE });
      // #endregion
      // #region travel
      const blend = 1 - Math.exp((-2 * time.delta) / FADE);
      circling.speed = lerp(circling.speed, speed, blend);
      transform.rotateY((circling.speed / RADIUS) * time.delta);
      // #endregion
    });
  },
);

await new App()
  .addPlugins(DefaultPlugins)
  .insertResource(AmbientLight({ intensity: 0.45 }))
  .addSystems(Startup, setup, plantMeadow)
  .addSystems(Update, chain(tour, move))
  .run();
