import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  chain,
  Color,
  Commands,
  component,
  cuboid,
  DirectionalLight,
  type Entity,
  every,
  i32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  query,
  Random,
  resource,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const SIZE = 7;
const PIECES = 12;
const Dice = resource('Dice', () => new Random(2));
const Tile = component('Tile', i32());

// #region index
const Occupants = resource('Occupants', () => new Map<number, Entity>());

const Square = component('Square', i32(), {
  immutable: true,
  onInsert({ world, value: square, entity }) {
    world.resource(mut(Occupants)).set(square.value, entity);
  },
  onReplace({ world, value: square }) {
    world.resource(mut(Occupants)).delete(square.value);
  },
  // #region arrive
  onAdd({ commands, value: square, entity }) {
    commands.insert(entity, Transform({ translation: above(square.value, 3) }));
  },
  // #endregion
});
// #endregion

function above(square: number, height: number): Vec3 {
  const middle = (SIZE - 1) / 2;
  return new Vec3(
    (square % SIZE) - middle,
    height,
    Math.floor(square / SIZE) - middle,
  );
}

const Looks = resource('Looks', (world) => {
  const [free, taken, piece] = ['#f6ead4', '#ff6b4a', '#2456c9'].map((hex) =>
    world.resource(mut(Materials)).add({ baseColor: Color.hex(hex) }),
  );
  const ball = world.resource(mut(Meshes)).add(sphere(0.32));
  return { free, taken, piece: [Mesh3d(ball), MeshMaterial3d(piece)] };
});

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes) },
  ({ commands, meshes }) => {
    const slab = Mesh3d(meshes.add(cuboid(0.92, 0.3, 0.92)));
    for (let square = 0; square < SIZE * SIZE; square++) {
      commands.spawn(
        Tile(square),
        slab,
        Transform({ translation: above(square, -0.15) }),
      );
    }
    commands.spawn(
      DirectionalLight({ intensity: 0.8 }),
      Transform.fromXyz(-1, 4, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#8fd6c4') }),
      Transform.fromXyz(3.2, 6, 6.8).lookingAt(new Vec3(0.1, -1, 0)),
    );
  },
);

// #region play
const play = system(
  'play',
  { commands: Commands, occupants: Occupants, looks: Looks, dice: mut(Dice) },
  ({ commands, occupants, looks, dice }) => {
    const squares = dice.shuffle(Array(SIZE * SIZE).keys());
    const free = squares.filter((square) => !occupants.has(square));
    if (occupants.size < PIECES) {
      for (const square of free.slice(0, PIECES - occupants.size))
        commands.spawn(Square(square), looks.piece);
      return;
    }
    const mover = dice.pick([...occupants.values()]);
    const victim = occupants.get(squares[0]);
    if (victim && victim !== mover) commands.despawn(victim);
    commands.insert(mover, Square(squares[0]));
  },
);
// #endregion

// #region show
const showIndex = system(
  'showIndex',
  { tiles: query(Tile, mut(MeshMaterial3d)), occupants: Occupants, looks: Looks },
  ({ tiles, occupants, looks }) => {
    tiles.each((tile, material) => {
      material.value = occupants.has(tile.value) ? looks.taken : looks.free;
    });
  },
);
// #endregion

const hop = system(
  'hop',
  { pieces: query(Square, mut(Transform)), time: Time },
  ({ pieces, time }) => {
    pieces.each((square, transform) => {
      const gap = transform.translation.distance(above(square.value, 0.32));
      const goal = above(square.value, 0.32 + gap / 5);
      transform.translation = transform.translation.lerp(
        goal,
        1 - Math.exp(-12 * time.delta),
      );
    });
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup, play)
  .addSystems(Update, chain(play.runIf(every(0.5)), showIndex, hop))
  .run();
