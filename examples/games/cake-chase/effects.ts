import {
  type Bundle,
  Color,
  Commands,
  component,
  cuboid,
  gizmoGroup,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Quat,
  query,
  Random,
  reader,
  resource,
  system,
  Time,
  Transform,
  vec3,
  Vec3,
} from 'covey';
import { Bird } from './bird.ts';
import { Cake, nextCake } from './cakes.ts';
import { Happening } from './game.ts';

const Guides = gizmoGroup('Guides', { lineWidth: 4 });
const FLAT = Quat.fromRotationX(-Math.PI / 2);
const PINK = Color.hex('#ff2e7e');

/** A ring that runs down around each cake, and an arrow to the one to eat next. */
export const drawGuides = system(
  'drawGuides',
  { cakes: query(Cake), birds: query(Transform, having(Bird)), pen: Guides },
  ({ cakes, birds, pen }) => {
    cakes.each(({ tile, age, life }) => {
      const place = { translation: tile.add(Vec3.Y.scale(0.06)), rotation: FLAT };
      pen.arc(place, 0.52, 2 * Math.PI * (1 - age / life), PINK);
    });
    const [{ translation }] = birds.single();
    const toCake = nextCake(cakes)?.sub(translation);
    if (!toCake || toCake.length() < 2.5) return;
    const along = (distance: number): Vec3 =>
      translation.add(toCake.normalize().scale(distance)).add(Vec3.Y.scale(0.4));
    pen.arrow(along(0.7), along(1.3), PINK, { tipLength: 0.22 });
  },
);

const Crumb = component('Crumb', { velocity: vec3() });

const Crumbs = resource('Crumbs', (world) => {
  const mesh = Mesh3d(world.resource(mut(Meshes)).add(cuboid(0.11, 0.11, 0.11)));
  const paint = (hex: string): Bundle => [
    mesh,
    MeshMaterial3d(
      world.resource(mut(Materials)).add({ baseColor: Color.hex(hex) }),
    ),
  ];
  return {
    dice: new Random(1),
    eat: ['#ff4f93', '#ffd43b', '#a97bff'].map(paint),
    miss: [paint('#5b5470')],
    splash: [paint('#e2f8ff')],
  };
});

export const scatter = system(
  'scatter',
  { commands: Commands, news: reader(Happening), crumbs: mut(Crumbs) },
  ({ commands, news, crumbs }) => {
    for (const { kind, at } of news) {
      if (kind === 'hop') continue;
      for (let count = 0; count < 20; count++) {
        commands.spawn(
          Crumb({ velocity: crumbs.dice.dir3().scale(2).add(Vec3.Y.scale(4.5)) }),
          crumbs.dice.pick(crumbs[kind]),
          Transform.fromXyz(at.x, Math.max(at.y, 0) + 0.2, at.z),
        );
      }
    }
  },
);

export const tumble = system(
  'tumble',
  { commands: Commands, crumbs: query(mut(Crumb), mut(Transform)), time: Time },
  ({ commands, crumbs, time }) => {
    crumbs.each(({ velocity }, transform, entity) => {
      velocity.y -= 12 * time.delta;
      transform.translation = transform.translation.add(velocity.scale(time.delta));
      transform.rotateX(8 * time.delta);
      if (transform.translation.y < 0) commands.despawn(entity);
    });
  },
);
