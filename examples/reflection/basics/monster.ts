import {
  changed,
  ChildOf,
  Children,
  Color,
  color,
  Commands,
  component,
  f32,
  Images,
  listOf,
  mut,
  optional,
  query,
  resource,
  Sprite,
  struct,
  system,
  Transform,
  Vec2,
  vec2,
  Vec3,
  Visibility,
} from 'covey';

// #region schema
const Eye = struct('Eye', { at: vec2(0, 0.3), size: f32(0.5) });

export const Monster = component(
  'Monster',
  {
    skin: color(Color.hex('#9775fa')),
    body: vec2(0.8, 0.8),
    mouth: f32(0.3),
    horns: f32(0.5),
    eyes: listOf(Eye),
  },
  { requires: [Transform, Visibility] },
);
// #endregion

const INK = Color.hex('#2b1b3d');

/** A white disc, from which every part is made. */
const Disc = resource('Disc', (world) => {
  const data = new Uint8Array(256 * 256 * 4).map((_, at) => {
    const [x, y] = [(at >> 2) % 256, at >> 10];
    return at % 4 < 3 || Math.hypot(x - 127.5, y - 127.5) < 126 ? 255 : 0;
  });
  return world.resource(mut(Images)).add({ width: 256, height: 256, data });
});

export const draw = system(
  'draw',
  {
    commands: Commands,
    monsters: query(Monster, optional(Children), changed(Monster)),
    image: Disc,
  },
  ({ commands, monsters, image }) => {
    monsters.each(({ skin, body, mouth, horns, eyes }, parts, monster) => {
      for (const part of parts?.entities ?? []) commands.despawn(part);
      let z = 0;
      const oval = (color: Color, x: number, y: number, w: number, h = w): void => {
        commands.spawn(
          ChildOf(monster),
          Sprite({ image, color, size: new Vec2(1, 1) }),
          Transform({
            translation: new Vec3(x, y + body.y, z++),
            scale: new Vec3(w, h, 1),
          }),
        );
      };
      const dark = skin.mix(INK, 0.25);
      oval(INK.withAlpha(0.2), 0, -body.y - 0.08, 2 * body.x, 0.25);
      for (const x of [-body.x / 2, body.x / 2]) {
        oval(dark, x, 0.85 * body.y, 0.25, 1.4 * horns);
        oval(dark, x, 0.05 - body.y, 0.55, 0.3);
      }
      oval(skin.clone(), 0, 0, 2 * body.x, 2 * body.y);
      oval(INK, 0, -0.45 * body.y, 0.8 * body.x, 0.05 + 0.5 * mouth);
      oval(
        Color.hex('#ff7a90'),
        0,
        -0.45 * body.y - 0.12 * mouth,
        0.4 * body.x,
        0.24 * mouth,
      );
      for (const { at, size } of eyes) {
        oval(Color.WHITE, at.x, at.y, size);
        oval(INK, at.x, at.y - 0.1 * size, size / 2);
      }
    });
  },
);
