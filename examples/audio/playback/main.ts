import {
  App,
  AssetServer,
  AudioOutput,
  AudioPlayer,
  AudioPlugin,
  Commands,
  component,
  having,
  mut,
  Plugins2d,
  query,
  Sounds,
  Startup,
  system,
  Update,
} from 'covey';
import { button, hint, slider } from './panel.ts';
import { RecordPlugin } from './record.ts';

const Music = component('Music');

// #region music
const startMusic = system(
  'startMusic',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    const sound = assets.load(Sounds, 'assets/marimba.wav');
    commands.spawn(Music, AudioPlayer({ sound, loop: true }));
  },
);
// #endregion

const pause = button('Pause');
const rewind = button('Rewind');
const chime = button('Chime');
const volume = slider('Volume', 0, 1, 0.8);
const speed = slider('Speed', 0.5, 2, 1);

// #region control
const control = system(
  'control',
  { music: query(mut(AudioPlayer), having(Music)) },
  ({ music }) => {
    music.each((player) => {
      player.volume = volume.valueAsNumber;
      player.speed = speed.valueAsNumber;
      if (pause.takeClick()) player.paused = !player.paused;
      if (rewind.takeClick()) player.time = 0;
      pause.rename(player.paused ? 'Play' : 'Pause');
    });
  },
);
// #endregion

// #region chime
const ring = system(
  'ring',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    // Asking on every frame loads it once, in good time for the first click.
    const sound = assets.load(Sounds, 'assets/chime.wav');
    if (chime.takeClick()) {
      commands.spawn(AudioPlayer({ sound, volume: 0.5, whenDone: 'despawn' }));
    }
  },
);
// #endregion

// #region hint
const showHint = system('showHint', { output: AudioOutput }, ({ output }) => {
  hint.hidden = !output.awaitingGesture;
});
// #endregion

await new App()
  .addPlugins(Plugins2d, AudioPlugin, RecordPlugin)
  .addSystems(Startup, startMusic)
  .addSystems(Update, control, ring, showHint)
  .run();
