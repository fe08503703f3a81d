import {
  type Bundle,
  ChildOf,
  Color,
  type Commands,
  component,
  type Entity,
  having,
  mut,
  plugin,
  Quat,
  query,
  Sprite,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  Visibility,
} from 'covey';

const Spinner = component('Spinner');

export function block(color: string, width: number, height: number): Bundle {
  return Sprite({ color: Color.hex(color), size: new Vec2(width, height) });
}

const turned = (angle: number, x = 0, y = 0, z = 0): Bundle =>
  Transform.fromXyz(x, y, z).withRotation(Quat.fromRotationZ(angle));

/** An empty photo frame, with a sign for waiting and a sign for failure. */
export function spawnCard(
  commands: Commands,
  place: number,
): Record<'card' | 'spinner' | 'cross', Entity> {
  const [x, y] = [226 * ((place % 3) - 1), place < 3 ? 142 : -62];
  const card = commands.spawn(
    Visibility,
    turned(0.07 * Math.cos(place * 2.6), x, y),
  );
  commands.spawn(ChildOf(card), block('#0003', 188, 180), turned(0, 5, -14, -3));
  commands.spawn(ChildOf(card), block('#fffaf0', 188, 180), turned(0, 0, -8, -2));
  commands.spawn(ChildOf(card), block('#ffd9a8', 164, 140), turned(0, 0, 0, -1));

  const spinner = commands.spawn(ChildOf(card), Spinner, Transform, Visibility);
  for (let spoke = 0; spoke < 10; spoke++) {
    const angle = (spoke * Math.PI) / 5;
    commands.spawn(
      ChildOf(spinner),
      block(`#0c4f5c${(255 - spoke * 24).toString(16)}`, 22, 9),
      turned(angle, 32 * Math.cos(angle), 32 * Math.sin(angle)),
    );
  }
  const cross = commands.spawn(ChildOf(card), Transform, Visibility);
  for (const angle of [Math.PI / 4, -Math.PI / 4]) {
    commands.spawn(ChildOf(cross), block('#e8384f', 100, 20), turned(angle));
  }
  return { card, spinner, cross };
}

const spin = system(
  'spin',
  { spinners: query(mut(Transform), having(Spinner)), time: Time },
  ({ spinners, time }) => {
    spinners.each((transform) => transform.rotateZ(-5 * time.delta));
  },
);

export const CardsPlugin = plugin('Cards', (app) => app.addSystems(Update, spin));
