import {
  App,
  DefaultPlugins,
  type Entity,
  having,
  mut,
  Scene,
  Tasks,
  Transform,
  Types,
  Visibility,
  windowPlugin,
  type World,
} from 'covey';
import { Bird, GamePlugin, leaveGhosts, Sky } from './game.ts';
import { addButton, canvas, file, say } from './panel.ts';

function birdsOf(world: World): Entity[] {
  return [...world.query(having(Bird))].flat();
}

// #region save
function save(world: World): void {
  const scene = Scene.capture(world, {
    entities: birdsOf(world),
    resources: [Sky],
    deny: [Transform, Visibility],
  });
  file.value = scene.serialize();
  // #endregion
  leaveGhosts(world);
  say('Saved. Edit the file, then press Load.');
}

function clear(world: World): void {
  for (const bird of birdsOf(world)) world.despawn(bird);
  say('Cleared. Only the file is left.');
}

// #region load
function load(world: World): void {
  try {
    const old = birdsOf(world);
    const birds = Scene.parse(file.value, world).spawn(world);
    for (const bird of old) world.despawn(bird);
    // An edited file may leave Bird out, and `clear` must still find them.
    for (const bird of birds) world.insertIfNew(bird, Bird);
    say('Loaded.');
  } catch (error) {
    say(String(error));
  }
}
// #endregion

const app = new App().addPlugins(
  DefaultPlugins.with(windowPlugin({ canvas })),
  GamePlugin,
);
// #region register
app.world.resource(mut(Types)).register(Bird, Sky);
// #endregion

const tasks = app.world.resource(Tasks);
const demo = tasks.spawn('demo', async ({ sleep, visit }) => {
  // Lets the birds take their places first.
  await sleep(0);
  for (;;) {
    await visit(save);
    await sleep(3);
    await visit(clear);
    await sleep(1);
    await visit(load);
    await sleep(2);
  }
});

file.onfocus = () => demo.cancel();
for (const [name, action] of Object.entries({
  Save: save,
  Clear: clear,
  Load: load,
})) {
  addButton(name, () => {
    demo.cancel();
    tasks.spawn(name, ({ visit }) => visit(action));
  });
}

await app.run();
