import {
  App,
  Camera,
  Camera2d,
  circle,
  Color,
  Commands,
  component,
  type FloatLanes,
  having,
  kernel,
  MaskLanes,
  Mesh2d,
  Meshes,
  mut,
  Node,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  sharedArray,
  Sprite,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  Transform,
  UiPlugin,
  Update,
  Vec2,
  vec2,
  Vec2Lanes,
  without,
} from 'covey';
import { walls } from './rocks.ts';

const SPACING = 8;

const Tile = component('Tile');
const Lamp = component('Lamp');

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes) },
  ({ commands, meshes }) => {
    for (let y = -248; y <= 248; y += SPACING) {
      for (let x = -400; x <= 400; x += SPACING) {
        const color = Color.hsl(52 - Math.hypot(x, y) / 8, 1, 0.62);
        const size = new Vec2(SPACING, SPACING);
        commands.spawn(Tile, Sprite({ color, size }), Transform.fromXyz(x, y));
      }
    }
    for (const { from, to } of walls) {
      commands.spawn(
        Sprite({
          color: Color.hex('#7ff0e0'),
          size: new Vec2(from.distance(to) + 1, 4),
        }),
        Transform.fromXyz((from.x + to.x) / 2, (from.y + to.y) / 2, 1).withRotation(
          Quat.fromRotationZ(to.sub(from).angle()),
        ),
      );
    }
    commands.spawn(
      Lamp,
      Mesh2d(meshes.add(circle(16))),
      Transform.fromXyz(0, 0, 2),
    );
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#3a1230') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
    commands.spawn(
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

// #region straddles
/** Whether p and q lie on opposite sides of the line through a and b. */
function straddles(
  a: Vec2Lanes,
  b: Vec2Lanes,
  p: Vec2Lanes,
  q: Vec2Lanes,
): MaskLanes {
  const along = b.sub(a);
  const side = (point: Vec2Lanes): FloatLanes => {
    const { x, y } = point.sub(a);
    return along.x.mul(y).sub(along.y.mul(x));
  };
  return side(p).mul(side(q)).le(0);
}
// #endregion

// #region kernel
const illuminate = kernel(
  'illuminate',
  {
    transform: mut(Transform),
    lamp: vec2(),
    // #region shared
    walls: sharedArray({ from: vec2(), to: vec2() }),
    // #endregion
  },
  ({ transform: { translation, scale }, lamp, walls }) => {
    const tile = new Vec2Lanes(translation.x, translation.y);
    // #region fold
    const hidden = walls.fold(MaskLanes.of(false), (blocked, { from, to }) =>
      blocked.or(
        straddles(lamp, tile, from, to).and(straddles(from, to, lamp, tile)),
      ),
    );
    // #endregion
    const brightness = tile.sub(lamp).length().div(-1100).add(1.05);
    scale.x = scale.y = hidden.select(0.2, brightness);
  },
);
// #endregion

let milliseconds = 0;

const shine = system(
  'shine',
  {
    lamps: query(mut(Transform), having(Lamp)),
    tiles: query(mut(Transform), having(Tile), without(Lamp)),
    time: Time,
    readout: query(mut(Text)),
  },
  ({ lamps, tiles, time, readout }) => {
    const [{ translation: lamp }] = lamps.single();
    lamp.x = 100 * Math.sin(time.elapsed * 0.4);
    lamp.y = 45 * Math.sin(time.elapsed * 0.55);

    const start = performance.now();
    // #region run
    tiles.run(illuminate, { lamp, walls });
    // #endregion
    milliseconds += (performance.now() - start - milliseconds) * 0.1;
    const [text] = readout.single();
    text.value = `${tiles.count} tiles × ${walls.length} walls\n${milliseconds.toFixed(1)} ms`;
  },
);

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, shine)
  .run();
