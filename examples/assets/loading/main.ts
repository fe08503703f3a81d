import {
  App,
  AssetServer,
  Camera,
  Camera2d,
  ChildOf,
  Color,
  Commands,
  component,
  every,
  handleOf,
  having,
  Images,
  mut,
  oneOf,
  Orthographic,
  Plugins2d,
  query,
  Sprite,
  Startup,
  system,
  Transform,
  Update,
  Vec2,
  Visibility,
} from 'covey';
import { block, CardsPlugin, spawnCard } from './cards.ts';
import { SlowLinePlugin } from './slow-line.ts';

// #region files
const FOLDER = 'slow://assets/';
const FILES = [
  'bird.png',
  'uv-grid.png',
  'dusk.png',
  'leaves.png',
  'brid.png',
  'bricks-color.webp',
];
// #endregion

const Bar = component('Bar');
const Sign = component('Sign', {
  image: handleOf(Images),
  state: oneOf('loading', 'failed'),
});

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    FILES.forEach((file, place) => {
      const { card, spinner, cross } = spawnCard(commands, place);
      // #region load
      const image = assets.load(Images, FOLDER + file);
      commands.spawn(ChildOf(card), Sprite({ image, size: new Vec2(164, 140) }));
      // #endregion
      commands.insert(spinner, Sign({ image, state: 'loading' }));
      commands.insert(cross, Sign({ image, state: 'failed' }));
    });
    commands.spawn(block('#0c4f5c', 652, 28), Transform.fromXyz(0, -212, 0));
    commands.spawn(Bar, block('#ffd43b', 640, 16), Transform.fromXyz(0, -212, 1));
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#1b93a3') }),
      Orthographic({ minWidth: 760, minHeight: 500 }),
    );
  },
);

// #region state
const showSigns = system(
  'showSigns',
  { signs: query(Sign, mut(Visibility)), assets: AssetServer },
  ({ signs, assets }) => {
    signs.each(({ image, state }, visibility) => {
      const applies = assets.state(image) === state;
      visibility.value = applies ? 'visible' : 'hidden';
    });
  },
);
// #endregion

// #region progress
const fillBar = system(
  'fillBar',
  { bars: query(mut(Transform), having(Bar)), assets: AssetServer },
  ({ bars, assets }) => {
    const { fraction } = assets.progress();
    const [{ scale, translation }] = bars.single();
    scale.x = fraction;
    translation.x = 320 * (fraction - 1);
  },
);
// #endregion

// #region again
const startAgain = system('startAgain', { assets: AssetServer }, ({ assets }) => {
  for (const file of FILES) {
    const image = assets.load(Images, FOLDER + file);
    if (assets.state(image) !== 'loaded') continue;
    assets.unload(image);
    assets.load(Images, FOLDER + file);
  }
});
// #endregion

await new App()
  .addPlugins(Plugins2d, CardsPlugin, SlowLinePlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, startAgain.runIf(every(5)), showSigns, fillBar)
  .run();
