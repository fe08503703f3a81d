import {
  Camera,
  Camera2d,
  Color,
  Commands,
  component,
  having,
  Materials,
  Mesh3d,
  MeshMaterial3d,
  MeshMemory,
  mut,
  Node,
  Orthographic,
  query,
  Sprite,
  system,
  Text,
  TextStyle,
  Transform,
  Vec2,
  Viewport,
} from 'covey';

const [WIDTH, HEIGHT] = [100, 3.6];
const FREE = Color.hex('#4a3b47');
const OTHER = Color.hex('#b9aeb5');

const Readout = component('Readout');

export const addChart = system(
  'addChart',
  { commands: Commands },
  ({ commands }) => {
    // #region camera
    commands.spawn(
      Camera2d,
      Camera({ order: 1, clearColor: Color.hex('#2b2029'), msaa: false }),
      Viewport({ y: 0.8, height: 0.2 }),
      Orthographic({ minWidth: WIDTH + 5, minHeight: 12 }),
    );
    // #endregion

    commands.spawn(
      Readout,
      Text,
      TextStyle({ size: 12, family: 'monospace' }),
      Node({ margin: 8, padding: 6, radius: 6, background: Color.hex('#000b') }),
    );
  },
);

/** A bar for each slab, with each mesh in the colour of the entity that shows it. */
export const chartSlabs = system(
  'chartSlabs',
  {
    commands: Commands,
    memory: MeshMemory,
    materials: Materials,
    shown: query(Mesh3d, MeshMaterial3d),
    bars: query(having(Sprite)),
    readouts: query(mut(Text), having(Readout)),
  },
  ({ commands, memory, materials, shown, bars, readouts }) => {
    bars.each((bar) => commands.despawn(bar));
    const colors = new Map(
      [...shown].map(([mesh, { value }]) => [
        mesh.value,
        value && materials.get(value)?.baseColor,
      ]),
    );

    // #region chart
    const slabs = memory.slabs();
    slabs.forEach((slab, row) => {
      const bar = (offset: number, size: number, color: Color, z: number): void => {
        const scale = WIDTH / slab.size;
        commands.spawn(
          Sprite({ color, size: new Vec2(size * scale, HEIGHT) }),
          Transform.fromXyz(
            (offset + size / 2) * scale - WIDTH / 2,
            2.4 - row * 4.8,
            z,
          ),
        );
      };
      bar(0, slab.size, FREE, 0);
      for (const { mesh, offset, size } of slab.blocks) {
        bar(offset, size, colors.get(mesh) ?? OTHER, 1);
      }
    });
    // #endregion
    const [readout] = readouts.single();
    readout.value = slabs
      .map(
        ({ kind, size, growths }) =>
          `${kind}: ${size / 1024} KiB, growths: ${growths}`,
      )
      .join('\n');
  },
);
