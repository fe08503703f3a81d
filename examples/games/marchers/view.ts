import {
  Camera,
  Camera2d,
  chain,
  changed,
  Color,
  Commands,
  component,
  having,
  Images,
  mut,
  Orthographic,
  plugin,
  query,
  resource,
  Sprite,
  SpriteSheets,
  Startup,
  system,
  Transform,
  Update,
  Vec2,
  Visibility,
  without,
} from 'covey';
import { arrowArt, CAPS, doorArt, marcherArt, paint } from './art.ts';
import { Chosen, ControlSystems } from './controls.ts';
import { EXIT, HEIGHT, WIDTH } from './level.ts';
import { isGone, Marcher } from './marcher.ts';
import { LEAVING_TICKS, Orders, Round } from './rules.ts';
import { Terrain } from './terrain.ts';

const ROWS = Object.keys(CAPS);
const FEET = new Vec2(0, -0.5);

const Arrow = component('Arrow');

const Art = resource('Art', (world) => {
  const images = world.resource(mut(Images));
  const grid = { image: images.add(marcherArt), columns: 4, rows: ROWS.length };
  return {
    land: images.add(paint(world.resource(Terrain), 0)),
    door: images.add(doorArt),
    arrow: images.add(arrowArt),
    marchers: world.resource(mut(SpriteSheets)).add(grid),
  };
});

// A unit is a cell, and the map's top left corner is the origin.
const setup = system(
  'setup',
  { commands: Commands, art: Art },
  ({ commands, art }) => {
    const middle = Transform.fromXyz(WIDTH / 2, -HEIGHT / 2);
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#231733'), msaa: false }),
      Orthographic({ minWidth: WIDTH, minHeight: HEIGHT }),
      middle,
    );
    commands.spawn(Sprite({ image: art.land }), middle);
    commands.spawn(
      Sprite({ image: art.door, anchor: FEET }),
      Transform.fromXyz(EXIT.x + 0.5, -EXIT.y - 1, 1),
    );
    commands.spawn(Arrow, Sprite({ image: art.arrow }));
  },
);

// #region repaint
const repaint = system(
  'repaint',
  { images: mut(Images), art: Art, terrain: Terrain, round: Round },
  ({ images, art, terrain, round }) =>
    images.set(art.land, paint(terrain, round.tick)),
);

const dress = system(
  'dress',
  { commands: Commands, bare: query(having(Marcher), without(Sprite)), art: Art },
  ({ commands, bare, art }) => {
    const sprite = Sprite({ sheet: art.marchers, anchor: FEET });
    bare.each((entity) => commands.insert(entity, sprite));
  },
);
// #endregion

const pose = system(
  'pose',
  {
    marchers: query(Marcher, mut(Sprite), mut(Transform)),
    orders: Orders,
    round: Round,
  },
  ({ marchers, orders, round }) => {
    marchers.each((marcher, sprite, { translation, scale }) => {
      const { id, x, y, facing, doing, effort } = marcher;
      // An order shows at once, even while the game is paused.
      const order = orders.findLast(
        (order) => order.tick === round.tick && order.id === id,
      );
      const column = effort > 0 ? 2 + ((effort >> 1) % 2) : (x >> 1) % 2;
      sprite.frame = ROWS.indexOf(order?.job ?? doing) * 4 + column;
      sprite.flipX = facing < 0;
      translation.set(x + 0.5, -y - 1, 2);
      scale.y = isGone(marcher) ? 1 - effort / LEAVING_TICKS : 1;
    });
  },
);

const point = system(
  'point',
  {
    arrows: query(mut(Transform), mut(Visibility), having(Arrow)),
    chosen: query(Marcher, having(Chosen)),
  },
  ({ arrows, chosen }) => {
    const [{ translation }, visibility] = arrows.single();
    visibility.value = chosen.count > 0 ? 'visible' : 'hidden';
    chosen.each(({ x, y }) => translation.set(x + 0.5, 11.5 - y, 3));
  },
);

export const ViewPlugin = plugin('View', (app) =>
  app
    .addSystems(Startup, setup)
    .addSystems(
      Update,
      chain(repaint.runIf(changed(Terrain)), dress, pose, point).after(
        ControlSystems,
      ),
    ),
);
