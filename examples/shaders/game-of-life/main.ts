import {
  App,
  Camera,
  Camera2d,
  Color,
  ColorMaterials,
  Commands,
  every,
  Images,
  local,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  Readback,
  rectangle,
  RenderGraph,
  RenderView,
  resource,
  shader,
  Startup,
  system,
  Time,
  u32,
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
  },
);

const readout = document.body.appendChild(document.createElement('output'));
readout.style.cssText =
  'position: fixed; top: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 12px/1.5 monospace';
readout.value = 'counting…';

// #region census
const census = system(
  'census',
  { readback: Readback, board: Board },
  ({ readback, board }) => {
    void readback.image(board).then(({ data }) => {
      let alive = 0;
      for (let red = 0; red < data.length; red += 4) alive += data[red];
      readout.value = `${alive} alive`;
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, census.runIf(every(0.5)))
  .run();
