import {
  Accessible,
  AudioOutput,
  type Bundle,
  Checkbox,
  children,
  Color,
  Commands,
  component,
  having,
  mut,
  Node,
  observedBy,
  on,
  oneOf,
  Pickable,
  query,
  system,
  Text,
  TextShadow,
  TextStyle,
} from 'covey';
import { Held } from './ball.ts';
import { LEVELS } from './bricks.ts';
import { Game, Screen } from './game.ts';

const Readout = component('Readout', oneOf('score', 'level', 'lives', 'hint'));

const mute = system(
  'mute',
  { change: on(Checkbox.Change), output: mut(AudioOutput) },
  ({ change, output }) => {
    output.volume = change.data ? 1 : 0;
  },
);

export const buildHud = system(
  'buildHud',
  { commands: Commands },
  ({ commands }) => {
    commands.spawn(
      Node({
        display: 'grid',
        columns: ['1fr', '1fr', '1fr', 'auto'],
        width: 480,
        padding: [4, 10],
        justifySelf: 'center',
      }),
      TextStyle({ size: 15, weight: 700 }),
      children(
        [Text, Readout('score')],
        [Text, Readout('level')],
        [Text, Readout('lives'), TextStyle({ color: Color.hex('#ff8fb8') })],
        [Checkbox({ value: true }), Text('Sound'), observedBy(mute)],
      ),
    );
    commands.spawn(
      Text,
      Readout('hint'),
      Node({ alignSelf: 'end', justifySelf: 'center', bottom: 64 }),
      TextStyle({ size: 15 }),
      Pickable(false),
    );
  },
);

export const updateHud = system(
  'updateHud',
  { readouts: query(mut(Text), Readout), held: query(having(Held)), game: Game },
  ({ readouts, held, game }) => {
    const words = {
      score: `Score ${game.score}`,
      level: `Level ${Math.min(game.level + 1, LEVELS.length)} of ${LEVELS.length}`,
      lives: `Lives ${game.lives}`,
      hint: held.count > 0 ? 'Space or tap to serve' : '',
    };
    readouts.each((text, { value }) => (text.value = words[value]));
  },
);

const banner = (title: string, detail: string, prompt: string): Bundle => [
  Node({
    direction: 'column',
    alignItems: 'center',
    alignSelf: 'end',
    justifySelf: 'center',
    bottom: 42,
  }),
  TextStyle({ size: 15 }),
  TextShadow,
  Accessible({ role: 'status' }),
  // A tap on the words must reach the game.
  Pickable(false),
  children(
    [Text(title), TextStyle({ size: 44, weight: 900, lineHeight: 1.15 })],
    Text(detail),
    [Text(prompt), TextStyle({ weight: 700, color: Color.hex('#6ff7e8') })],
  ),
];

export const showTitle = system(
  'showTitle',
  { commands: Commands },
  ({ commands }) => {
    commands.spawn(
      Screen.scoped('title'),
      banner(
        'Breakout',
        'Move with ← →, the mouse or a finger',
        'Space or tap to play',
      ),
    );
  },
);

export const showEnd = system(
  'showEnd',
  { commands: Commands, game: Game },
  ({ commands, game }) => {
    commands.spawn(
      Screen.scoped('over'),
      banner(
        game.lives > 0 ? 'You win!' : 'Game over',
        `You scored ${game.score}. Your best is ${game.best}.`,
        'Space or tap to play again',
      ),
    );
  },
);
