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
  Color,
  Commands,
  component,
  DefaultPlugins,
  DirectionalLight,
  f32,
  lerp,
  mut,
  query,
  SceneRoot,
  Scenes,
  Startup,
  system,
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
  },
);

const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText =
  'position: fixed; top: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 12px/1.5 system-ui';
const menu = document.createElement('select');
menu.append(...GAITS.map(({ name }) => new Option(name)));
panel.appendChild(document.createElement('label')).append('Clip ', menu);
let isTouring = true;
menu.onfocus = menu.onchange = () => (isTouring = false);

const tour = system('tour', { time: Time }, ({ time }) => {
  if (isTouring) menu.selectedIndex = Math.floor(time.elapsed / 3) % GAITS.length;
});

const move = system(
  'move',
  {
    birds: query(mut(AnimationPlayer), mut(Circling), mut(Transform)),
    assets: AssetServer,
    time: Time,
  },
  ({ birds, assets, time }) => {
    const { name, speed } = GAITS[menu.selectedIndex];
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
