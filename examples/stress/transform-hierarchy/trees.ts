import {
  ChildOf,
  Color,
  type Commands,
  component,
  type Entity,
  f32,
  i32,
  Quat,
  Sprite,
  Transform,
  Vec2,
} from 'covey';

/** How many entities each tree has. */
export const NODES = 4000;

/** A node that rocks by up to `sway` radians either side of `rest`. */
export const Joint = component('Joint', { tree: i32(), rest: f32(), sway: f32() });

// #region deep
function deep(commands: Commands, tree: number, root: Entity): void {
  let parent = root;
  for (let node = 1; node < NODES; node++) {
    parent = commands.spawn(
      ChildOf(parent),
      Joint({ tree, rest: 0.009, sway: 0.0012 }),
      Transform.fromXyz(0, 1)
        .withScale(0.9994)
        .withRotation(Quat.fromRotationZ(0.009)),
      Sprite({
        size: new Vec2(20, 3),
        color: Color.hsl(350 + node / 70, 0.85, 0.58),
      }),
    );
  }
}
// #endregion

// #region wide
function wide(commands: Commands, tree: number, root: Entity): void {
  for (let node = 1; node < NODES; node++) {
    const out = Math.sqrt(node / NODES);
    const rest = node * 2.39996;
    const { x, y } = Vec2.fromAngle(rest).scale(115 * out);
    commands.spawn(
      ChildOf(root),
      Joint({ tree, rest, sway: 1.2 }),
      Transform.fromXyz(x, y).withRotation(Quat.fromRotationZ(rest)),
      Sprite({
        size: new Vec2(2 + 16 * out ** 6, 2),
        color: Color.hsl(290 - 90 * out, 0.8, 0.55),
      }),
    );
  }
}
// #endregion

// #region lopsided
function lopsided(commands: Commands, tree: number, root: Entity): void {
  const look = Sprite({ size: new Vec2(13, 52), color: Color.hex('#1d8a4e') });
  const grow = (
    parent: Entity,
    nodes: number,
    rest: number,
    scale: number,
    side: number,
  ): void => {
    if (nodes === 0) return;
    const { x, y } = new Vec2(0, 25 * scale).rotate(rest);
    const node = commands.spawn(
      ChildOf(parent),
      Joint({ tree, rest, sway: 0.025 }),
      Transform.fromXyz(x, y + 25)
        .withScale(scale)
        .withRotation(Quat.fromRotationZ(rest)),
      look,
    );
    const few = Math.round((nodes - 1) * 0.16);
    grow(node, few, side * 1.05, 0.4, side);
    grow(node, nodes - 1 - few, 0.012, 0.89, -side);
  };
  grow(root, NODES - 1, 0, 1, 1);
}
// #endregion

export const trees = [
  { name: 'deep', build: deep, x: -145, y: 20 },
  { name: 'wide', build: wide, x: 262, y: 90 },
  { name: 'lopsided', build: lopsided, x: 20, y: -262 },
];
