import {
  Accessible,
  Button,
  type Bundle,
  children,
  Click,
  Color,
  Commands,
  component,
  Keys,
  mut,
  Node,
  observedBy,
  on,
  Pickable,
  query,
  having,
  system,
  Text,
  TextStyle,
} from 'covey';
import { Game, GOAL, MISSES, Screen } from './game.ts';

const PLUM = Color.hex('#3d1a4de6');

const Tally = component('Tally');

export const buildHud = system(
  'buildHud',
  { commands: Commands },
  ({ commands }) => {
    commands.spawn(
      Tally,
      Text,
      Node({
        justifySelf: 'center',
        margin: 6,
        padding: [3, 14],
        radius: 14,
        background: PLUM,
      }),
      TextStyle({ size: 15, weight: 700 }),
      Pickable(false),
    );
  },
);

export const updateHud = system(
  'updateHud',
  { tallies: query(mut(Text), having(Tally)), game: Game },
  ({ tallies, game }) => {
    const [text] = tallies.single();
    text.value = `Cakes ${game.eaten}/${GOAL}  ·  Missed ${game.missed}/${MISSES}  ·  Score ${game.score}`;
  },
);

export const startByKey = system(
  'startByKey',
  { keys: Keys, screen: mut(Screen) },
  ({ keys, screen }) => {
    if (keys.justPressed('Space', 'Enter')) screen.set('playing');
  },
);

const startByClick = system(
  'startByClick',
  { click: on(Click), screen: mut(Screen) },
  ({ screen }) => screen.set('playing'),
);

const card = (title: string, detail: string, action: string): Bundle => [
  Node({
    alignSelf: 'end',
    justifySelf: 'center',
    alignItems: 'center',
    gap: 16,
    margin: 8,
    padding: [8, 14],
    radius: 14,
    background: PLUM,
  }),
  children(
    [
      Node({ direction: 'column' }),
      Accessible({ role: 'status' }),
      children(
        [Text(title), TextStyle({ size: 24, weight: 900, lineHeight: 1.2 })],
        Text(detail),
      ),
    ],
    [
      Button,
      Text(`${action}\n(Space)`),
      Node({ background: Color.hex('#d81b68') }),
      TextStyle({ weight: 700, align: 'center' }),
      observedBy(startByClick),
    ],
  ),
];

export const showTitle = system(
  'showTitle',
  { commands: Commands },
  ({ commands }) => {
    commands.spawn(
      Screen.scoped('title'),
      card('Cake chase', 'Hop with the arrows, or by tapping', 'Play'),
    );
  },
);

export const showEnd = system(
  'showEnd',
  { commands: Commands, game: Game },
  ({ commands, game }) => {
    const title = game.eaten === GOAL ? 'Full at last!' : 'Still hungry';
    commands.spawn(
      Screen.scoped('over'),
      card(
        title,
        `You ate ${game.eaten} of ${GOAL}, for ${game.score} points`,
        'Again',
      ),
    );
  },
);
