import {
  App,
  AssetServer,
  AudioOutput,
  AudioPlayer,
  AudioPlugin,
  Button,
  Checkbox,
  Click,
  Commands,
  component,
  having,
  mut,
  observedBy,
  on,
  Plugins2d,
  query,
  resource,
  Slider,
  Sounds,
  Startup,
  system,
  Text,
  UiPlugin,
  Update,
  Visibility,
  World,
} from 'covey';
import { bar, Hint, hint } from './panel.ts';
import { RecordPlugin } from './record.ts';

const Music = component('Music');

// #region music
const startMusic = system(
  'startMusic',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    const sound = assets.load(Sounds, 'assets/marimba.wav');
    commands.spawn(Music, AudioPlayer({ sound, loop: true, volume: 0.8 }));
  },
);
// #endregion

// #region control
const music = query(mut(AudioPlayer), having(Music));

const setVolume = system(
  'setVolume',
  { change: on(Slider.Change), music },
  ({ change, music }) => music.each((player) => (player.volume = change.data)),
);
const setSpeed = system(
  'setSpeed',
  { change: on(Slider.Change), music },
  ({ change, music }) => music.each((player) => (player.speed = change.data)),
);
const setPaused = system(
  'setPaused',
  { change: on(Checkbox.Change), music },
  ({ change, music }) => music.each((player) => (player.paused = change.data)),
);
const rewind = system('rewind', { click: on(Click), music }, ({ music }) =>
  music.each((player) => (player.time = 0)),
);
// #endregion

// #region chime
const Chime = resource('Chime', (world) =>
  world.resource(AssetServer).load(Sounds, 'assets/chime.wav'),
);

const ring = system(
  'ring',
  { click: on(Click), commands: Commands, sound: Chime },
  ({ commands, sound }) => {
    commands.spawn(AudioPlayer({ sound, volume: 0.5, whenDone: 'despawn' }));
  },
);
// #endregion

const addControls = system('addControls', { world: World }, ({ world }) => {
  // This loads the chime in good time for the first click.
  world.initResource(Chime);
  world.spawn(hint);
  world.spawn(
    bar(
      [Checkbox, Text('Pause'), observedBy(setPaused)],
      [Button, Text('Rewind'), observedBy(rewind)],
      [Button, Text('Chime'), observedBy(ring)],
      [Slider({ value: 0.8 }), Text('Volume'), observedBy(setVolume)],
      [
        Slider({ value: 1, min: 0.5, max: 2, step: 0.05 }),
        Text('Speed'),
        observedBy(setSpeed),
      ],
    ),
  );
});

// #region hint
const showHint = system(
  'showHint',
  { hints: query(mut(Visibility), having(Hint)), output: AudioOutput },
  ({ hints, output }) => {
    hints.each(
      (visibility) =>
        (visibility.value = output.awaitingGesture ? 'inherited' : 'hidden'),
    );
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin, AudioPlugin, RecordPlugin)
  .addSystems(Startup, startMusic, addControls)
  .addSystems(Update, showHint)
  .run();
