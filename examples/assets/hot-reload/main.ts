import {
  App,
  assetEvents,
  AssetServer,
  Camera2d,
  having,
  hotReloadPlugin,
  Images,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Sprite,
  Startup,
  system,
  Text,
  TextField,
  Transform,
  UiPlugin,
  Update,
  Vec2,
  World,
} from 'covey';
import { panel, Status, typeDrafts } from './editor.ts';
import { knit } from './knit.ts';

const setup = system(
  'setup',
  { world: World, assets: AssetServer },
  ({ world, assets }) => {
    world.spawn(panel);
    const [editor] = world.query(TextField).single();

    // #region file
    assets.addSource('editor', () => editor.value);
    assets.addLoader(Images, ['knit'], knit);
    const image = assets.load(Images, 'editor://jumper.knit');
    // #endregion

    // #region sprites
    const square = Sprite({ image, size: new Vec2(250, 250) });
    for (let x = -4; x <= 4; x++) {
      for (let y = -4; y <= 4; y++) {
        world.spawn(square, Transform.fromXyz(250 * x, 250 * y + 125));
      }
    }
    // #endregion
    world.spawn(Camera2d, Orthographic({ minWidth: 760, minHeight: 500 }));
  },
);

// #region events
const report = system(
  'report',
  { events: assetEvents(Images), texts: query(mut(Text), having(Status)) },
  ({ events, texts }) => {
    const [status] = texts.single();
    for (const { kind, error } of events) {
      status.value = error?.message ?? `The image was ${kind}.`;
    }
  },
);
// #endregion

await new App()
  // #region plugin
  .addPlugins(Plugins2d, UiPlugin, hotReloadPlugin({ every: 0.2 }))
  // #endregion
  .addSystems(Startup, setup)
  .addSystems(Update, typeDrafts, report)
  .run();
