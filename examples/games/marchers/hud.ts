import {
  Accessible,
  type Bundle,
  Button,
  chain,
  children,
  Click,
  Color,
  Commands,
  component,
  having,
  input,
  mut,
  Node,
  object,
  observedBy,
  on,
  plugin,
  query,
  Startup,
  system,
  Text,
  TextShadow,
  TextStyle,
  UiScale,
  Update,
  VirtualTime,
  writer,
} from 'covey';
import { CAPS } from './art.ts';
import { type Action, Asked, ControlSystems, FAST, Tool } from './controls.ts';
import { LAST_TICK, STARTS, TICKS_A_SECOND, TO_SAVE } from './level.ts';
import { JOBS } from './marcher.ts';
import { fingerprint, Round } from './rules.ts';
import { Screen } from './screens.ts';

const [DARK, LIT] = [Color.hex('#1a1128e0'), Color.hex('#5b45d6')];

const Does = component(
  'Does',
  object((): Action => 'play'),
);
const Score = component('Score');
const Fingerprint = component('Fingerprint');

const press = system(
  'press',
  { click: on(Click), buttons: query(Does), ask: writer(Asked) },
  ({ click, buttons, ask }) => {
    const [action] = buttons.get(click.target) ?? [];
    if (action) ask(action.value);
  },
);

const button = (action: Action, label: string): Bundle => [
  Button,
  Does(action),
  Text(label),
  Node({ padding: [5, 7], shrink: 0, background: DARK }),
  observedBy(press),
];

const bar = (
  alignSelf: 'start' | 'end',
  justifySelf: 'start' | 'end',
  ...items: Bundle[]
): Bundle => [
  Node({ alignSelf, justifySelf, alignItems: 'center', gap: 5, margin: 5 }),
  TextStyle({ size: 11, weight: 600, lineHeight: 1.25 }),
  TextShadow({ blur: 2 }),
  children(...items),
];

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Node({ direction: 'column', margin: [4, 7] }),
    TextShadow({ blur: 2 }),
    children(
      [Score, Text, TextStyle({ size: 12, weight: 700 })],
      [Fingerprint, Text, TextStyle({ size: 10, family: 'monospace' })],
    ),
  );
});

const showTitle = system('showTitle', { commands: Commands }, ({ commands }) => {
  const scope = Screen.scoped('title');
  const name = [
    Text('MARCHERS '),
    TextStyle({ size: 26, weight: 900, color: Color.hex(CAPS.dig) }),
  ];
  commands.spawn(scope, bar('start', 'end', name));
  const goal = Text(
    `Lead ${TO_SAVE} of the ${STARTS.length} to the door.\nThis is a recording.`,
  );
  commands.spawn(
    scope,
    bar(
      'end',
      'start',
      button('play', 'Play (Enter)'),
      button('fast', 'Fast (F)'),
      goal,
    ),
  );
});

const CLOCK = bar(
  'start',
  'end',
  button('pause', 'Pause (P)'),
  button('fast', 'Fast (F)'),
  button('restart', 'Restart (R)'),
);

const showTools = system('showTools', { commands: Commands }, ({ commands }) => {
  const scope = Screen.scoped('playing');
  const tools = JOBS.map((job) => [
    button(job, job),
    TextStyle({ color: Color.hex(CAPS[job]) }),
  ]);
  const hint = [
    Text('Then tap a marcher,\nor ← → and Space'),
    TextStyle({ size: 10 }),
  ];
  commands.spawn(scope, CLOCK);
  commands.spawn(scope, bar('end', 'start', ...tools, hint));
});

const showReplay = system('showReplay', { commands: Commands }, ({ commands }) => {
  const scope = Screen.scoped('replaying');
  commands.spawn(scope, CLOCK);
  commands.spawn(scope, bar('end', 'start', Text('Replaying your orders')));
});

const showResult = system(
  'showResult',
  { commands: Commands, round: Round },
  ({ commands, round }) => {
    const verdict = round.saved >= TO_SAVE ? 'Home safe!' : 'Too few got home';
    commands.spawn(
      Screen.scoped('over'),
      Node({
        direction: 'column',
        alignItems: 'center',
        alignSelf: 'center',
        justifySelf: 'center',
        gap: 8,
        padding: 14,
        radius: 10,
        background: LIT,
      }),
      children(
        [
          Text(verdict),
          TextStyle({ size: 22, weight: 800 }),
          Accessible({ role: 'alert' }),
        ],
        [
          Node({ gap: 6 }),
          children(
            button('play', 'Play again (Enter)'),
            button('replay', 'Replay (V)'),
          ),
        ],
      ),
    );
  },
);

const showScore = system(
  'showScore',
  { labels: query(mut(Text), having(Score)), round: Round },
  ({ labels, round }) => {
    const seconds = Math.ceil((LAST_TICK - round.tick) / TICKS_A_SECOND);
    labels.single()[0].value = `Saved ${round.saved}/${TO_SAVE} · Lost ${round.lost} · ${seconds} s`;
  },
);

const showFingerprint = system(
  'showFingerprint',
  {
    digits: input<string>(),
    labels: query(mut(Text), having(Fingerprint)),
    round: Round,
  },
  ({ digits, labels, round }) => {
    labels.single()[0].value = `tick ${round.tick} #${digits}`;
  },
);

const showButtons = system(
  'showButtons',
  {
    buttons: query(Does, mut(Node), mut(Text)),
    tool: Tool,
    clock: VirtualTime,
    round: Round,
  },
  ({ buttons, tool, clock, round }) => {
    const lit = [tool.job, clock.paused && 'pause', clock.speed === FAST && 'fast'];
    buttons.each(({ value: action }, node, text) => {
      node.background = lit.includes(action) ? LIT : DARK;
      const job = JOBS.find((job) => job === action);
      if (job) text.value = `${round[job]}× ${job} (${JOBS.indexOf(job) + 1})`;
    });
  },
);

export const HudPlugin = plugin('Hud', (app) =>
  app
    .insertResource(UiScale({ width: 400, height: 250 }))
    .addSystems(Startup, setup)
    .addSystems(Screen.onEnter('title'), showTitle)
    .addSystems(Screen.onEnter('playing'), showTools)
    .addSystems(Screen.onEnter('replaying'), showReplay)
    .addSystems(Screen.onEnter('over'), showResult)
    .addSystems(
      Update,
      chain(showScore, fingerprint.pipe(showFingerprint), showButtons).after(
        ControlSystems,
      ),
    ),
);
