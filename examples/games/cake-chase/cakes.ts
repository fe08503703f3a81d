import {
  type Bundle,
  children,
  Color,
  Commands,
  component,
  cylinder,
  Ease,
  f32,
  lerp,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  type Query,
  query,
  Random,
  type ReadonlyVec3,
  resource,
  sphere,
  system,
  Time,
  Transform,
  Vec3,
  vec3,
  Visibility,
  writer,
} from 'covey';
import { Bird } from './bird.ts';
import { hopsFrom, spot, START, TILES } from './board.ts';
import { Game, GOAL, Happening, MISSES, Screen } from './game.ts';

export const Cake = component(
  'Cake',
  { tile: vec3(), life: f32(), age: f32() },
  { requires: [Transform, Visibility] },
);

const Dice = resource('Dice', () => new Random(63));

/** The parts of a cake, in each of three flavours. */
const Recipes = resource('Recipes', (world) => {
  const part = (mesh: Mesh, hex: string, y: number): Bundle => [
    Mesh3d(world.resource(mut(Meshes)).add(mesh)),
    MeshMaterial3d(
      world.resource(mut(Materials)).add({ baseColor: Color.hex(hex) }),
    ),
    Transform.fromXyz(0, y, 0),
  ];
  return ['#ff6fa5', '#7a4326', '#a97bff'].map((flavour) =>
    children(
      part(cylinder(0.34, 0.26, 16), flavour, 0.13),
      part(cylinder(0.36, 0.07, 16), '#ffffff', 0.27),
      part(cylinder(0.22, 0.22, 16), flavour, 0.41),
      part(cylinder(0.24, 0.06, 16), '#ffffff', 0.53),
      part(sphere(0.09, 10), '#f0183c', 0.64),
    ),
  );
});

export const resetCakes = system(
  'resetCakes',
  { commands: Commands, recipes: Recipes, screen: Screen },
  ({ commands, recipes, screen }) => {
    commands.insertResource(Game());
    // The first one is an easy one.
    const tile = spot(START.x + 2, START.z);
    commands.spawn(
      Cake({ tile, life: 4 }),
      recipes[0],
      Screen.scoped(screen.current),
    );
  },
);

// #region bake
export const bake = system(
  'bake',
  {
    commands: Commands,
    cakes: query(Cake),
    birds: query(Bird),
    recipes: Recipes,
    dice: mut(Dice),
    game: Game,
    screen: Screen,
  },
  ({ commands, cakes, birds, recipes, dice, game, screen }) => {
    if (cakes.count >= 2) return;
    const [{ from, to }] = birds.single();
    const here = to.y > 0 ? to : from;
    const via = cakes.count > 0 ? cakes.single()[0].tile : here;
    const hopsTo = hopsFrom(via);
    const tile = dice.pick(
      TILES.filter(
        (tile) => hopsTo(tile) >= 3 && hopsTo(tile) <= 6 && !tile.equals(here),
      ),
    );
    const pace = lerp(0.6, 0.33, Math.min(game.eaten / GOAL, 1));
    const life = pace * (3 + hopsTo(here) + hopsTo(tile));
    commands.spawn(
      Cake({ tile, life }),
      dice.pick(recipes),
      Screen.scoped(screen.current),
    );
  },
);
// #endregion

export const settleCakes = system(
  'settleCakes',
  {
    commands: Commands,
    cakes: query(mut(Cake)),
    birds: query(Bird),
    game: mut(Game),
    screen: mut(Screen),
    announce: writer(Happening),
    time: Time,
  },
  ({ commands, cakes, birds, game, screen, announce, time }) => {
    const [bird] = birds.single();
    cakes.each((cake, entity) => {
      // The screen changes between frames, so a few steps may follow the last cake.
      if (game.eaten === GOAL || game.missed === MISSES) return;
      cake.age += time.delta;
      const isEaten = bird.progress === 1 && bird.to.equals(cake.tile);
      if (!isEaten && cake.age < cake.life) return;
      if (isEaten) {
        game.eaten++;
        game.score += 50 + Math.ceil(100 * (1 - cake.age / cake.life));
      } else game.missed++;
      announce({ kind: isEaten ? 'eat' : 'miss', at: cake.tile.clone() });
      commands.despawn(entity);
    });
    if (game.eaten === GOAL || game.missed === MISSES) {
      screen.set(screen.current === 'title' ? 'title' : 'over');
    }
  },
);

/** A cake pops up, and trembles when its time is nearly out. */
export const showCakes = system(
  'showCakes',
  { cakes: query(Cake, mut(Transform)) },
  ({ cakes }) => {
    cakes.each(({ tile, age, life }, transform) => {
      const tremble = life - age < 1.2 ? 0.1 * Math.sin(age * 30) : 0;
      transform.translation = tile.clone();
      transform.scale = Vec3.ONE.scale(Ease.backOut(age / 0.3) + tremble);
    });
  },
);

/** The tile of the older cake. Eating them in order leaves time for both. */
export function nextCake(cakes: Query<[typeof Cake]>): ReadonlyVec3 | undefined {
  const [oldest] = [...cakes].sort(([a], [b]) => b.age - a.age).at(0) ?? [];
  return oldest?.tile;
}
