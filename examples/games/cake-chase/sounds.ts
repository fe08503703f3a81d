import {
  AssetServer,
  AudioOutput,
  AudioPlayer,
  Commands,
  mut,
  reader,
  resource,
  Sounds,
  system,
} from 'covey';
import { Game, GOAL, Happening, Screen } from './game.ts';

/** Two sounds, at different speeds, serve for everything. */
const Effects = resource('Effects', (world) => {
  const chime = world.resource(AssetServer).load(Sounds, 'assets/chime.wav');
  const samples = Float32Array.from(
    { length: 2400 },
    (_, at) =>
      Math.sin(at / 12 + (at / 140) ** 2) * Math.sin((Math.PI * at) / 2400),
  );
  const chirp = world
    .resource(mut(Sounds))
    .add({ sampleRate: 32_000, channels: [samples] });
  return {
    hop: { sound: chirp, speed: 1, volume: 0.1 },
    splash: { sound: chirp, speed: 0.25, volume: 0.4 },
    eat: { sound: chime, speed: 1, volume: 0.5 },
    miss: { sound: chime, speed: 0.4, volume: 0.6 },
  };
});

export const playSounds = system(
  'playSounds',
  {
    commands: Commands,
    news: reader(Happening),
    effects: Effects,
    output: AudioOutput,
    game: Game,
    screen: Screen,
  },
  ({ commands, news, effects, output, game, screen }) => {
    for (const { kind } of news) {
      if (output.awaitingGesture || screen.current === 'title') continue;
      // The chime climbs an octave on the way to the goal.
      const speed =
        effects[kind].speed * (kind === 'eat' ? 2 ** (game.eaten / GOAL) : 1);
      commands.spawn(AudioPlayer({ ...effects[kind], speed, whenDone: 'despawn' }));
    }
  },
);
