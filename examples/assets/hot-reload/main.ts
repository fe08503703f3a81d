import {
  App,
  assetEvents,
  AssetServer,
  Camera2d,
  Commands,
  every,
  hotReloadPlugin,
  Images,
  Orthographic,
  Plugins2d,
  Sprite,
  Startup,
  system,
  Transform,
  Update,
  Vec2,
} from 'covey';
import { editor, status, typeNextDraft } from './editor.ts';
import { knit } from './knit.ts';

const setup = system(
  'setup',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    // #region file
    assets.addSource('editor', () => editor.value);
    assets.addLoader(Images, ['knit'], knit);
    const image = assets.load(Images, 'editor://jumper.knit');
    // #endregion

    // #region sprites
    const square = Sprite({ image, size: new Vec2(250, 250) });
    for (let x = -4; x <= 4; x++) {
      for (let y = -4; y <= 4; y++) {
        commands.spawn(square, Transform.fromXyz(250 * x, 250 * y + 125));
      }
    }
    // #endregion
    commands.spawn(Camera2d, Orthographic({ minWidth: 760, minHeight: 500 }));
  },
);

// #region events
const report = system('report', { events: assetEvents(Images) }, ({ events }) => {
  for (const { kind, error } of events) {
    status.data = error?.message ?? `The image was ${kind}.`;
  }
});
// #endregion

await new App()
  // #region plugin
  .addPlugins(Plugins2d, hotReloadPlugin({ every: 0.2 }))
  // #endregion
  .addSystems(Startup, setup)
  .addSystems(Update, typeNextDraft.runIf(every(2)), report)
  .run();
