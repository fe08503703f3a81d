import {
  App,
  Camera,
  Camera2d,
  chain,
  Color,
  Commands,
  component,
  type ComponentOptions,
  every,
  f32,
  mut,
  Orthographic,
  Plugins2d,
  Random,
  resource,
  Startup,
  system,
  Update,
  vec2,
  World,
} from 'covey';
import { drawTables } from './diagram.ts';

const Position = component('Position', vec2());
const Velocity = component('Velocity', vec2());

// #region choices
const choices: ComponentOptions[] = [
  {},
  { storage: 'sparse' },
  { domain: 'weather' },
];

const flocks = choices.map((options) => {
  const Hot = component('Hot', f32(), options);
  const Wet = component('Wet', f32(), options);
  const world = new World();
  const starts = [[], [Hot], [Hot, Wet], [Wet], [Hot, Wet]];
  const birds = starts.map((start) => world.spawn(Position, Velocity, start));
  return { world, birds, effects: [Hot, Wet] };
});
// #endregion

const Dice = resource('Dice', () => new Random(2));

// #region weather
const changeWeather = system('changeWeather', { dice: mut(Dice) }, ({ dice }) => {
  const bird = dice.int(0, flocks[0].birds.length);
  const effect = dice.int(0, flocks[0].effects.length);
  for (const { world, birds, effects } of flocks) {
    const [entity, Effect] = [birds[bird], effects[effect]];
    if (world.has(entity, Effect)) world.remove(entity, Effect);
    else world.insert(entity, Effect);
  }
});
// #endregion

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#14555c') }),
    Orthographic({ minWidth: 832, minHeight: 520 }),
  );
});

const legend = document.body.appendChild(document.createElement('output'));
legend.style.cssText =
  'position: fixed; bottom: 4px; right: 4px; padding: 2px 8px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 11px/1.4 monospace; white-space: pre';
legend.value = 'from the top: tables, sparse sets, a domain';

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(changeWeather.runIf(every(1.5)), drawTables(flocks)))
  .run();
