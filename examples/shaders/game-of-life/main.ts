import {
  App,
  Camera,
  Camera2d,
  Color,
  ColorMaterials,
  Commands,
  component,
  every,
  having,
  Images,
  local,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Node,
  Orthographic,
  Plugins2d,
  query,
  Readback,
  rectangle,
  RenderGraph,
  RenderView,
  resource,
  shader,
  Startup,
  system,
  Text,
  TextStyle,
  Time,
  u32,
  UiPlugin,
  Update,
} from 'covey';
import cellsSource from './cells.wgsl?raw';
import lifeSource from './life.wgsl?raw';

const [WIDTH, HEIGHT] = [96, 60];
const GENERATIONS_A_SECOND = 16;

// #region board
const Board = resource('Board', (world) =>
  world.resource(mut(Images)).add({ width: WIDTH, height: HEIGHT }),
);

const Life = shader('Life', {
  source: lifeSource,
  uniforms: { generation: u32() },
  textures: { before: 'data', after: 'output' },
});
// #endregion

const Cells = shader('Cells', { source: cellsSource, textures: { board: 'data' } });

const Readout = component('Readout');

// #region evolve
const evolve = system(
  'evolve',
  { view: RenderView, board: Board, time: Time, next: local(() => 0) },
  ({ view, board, time, next }) => {
    while (next.value <= time.elapsed * GENERATIONS_A_SECOND) {
      const step = Life({ generation: next.value, before: board, after: board });
      if (!view.compute(step, WIDTH / 8, HEIGHT / 8)) return;
      next.value++;
    }
  },
);
// #endregion

const setup = system(
  'setup',
  {
    commands: Commands,
    meshes: mut(Meshes),
    materials: mut(ColorMaterials),
    board: Board,
  },
  ({ commands, meshes, materials, board }) => {
    // #region show
    commands.spawn(
      Mesh2d(meshes.add(rectangle(WIDTH, HEIGHT))),
      MeshMaterial2d(materials.add({ shader: Cells({ board }) })),
    );
    // #endregion
    // #region graph
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#150f33'), msaa: false }),
      Orthographic({ minWidth: WIDTH, minHeight: HEIGHT }),
      RenderGraph({ start: [evolve] }),
    );
    // #endregion

    commands.spawn(
      Readout,
      Text('counting…'),
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

// #region census
const census = system(
  'census',
  { readouts: query(mut(Text), having(Readout)), readback: Readback, board: Board },
  ({ readouts, readback, board }) => {
    const [readout] = readouts.single();
    void readback.image(board).then(({ data }) => {
      let alive = 0;
      for (let red = 0; red < data.length; red += 4) alive += data[red];
      readout.value = `${alive} alive`;
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d, UiPlugin)
  .addSystems(Startup, setup)
  .addSystems(Update, census.runIf(every(0.5)))
  .run();
