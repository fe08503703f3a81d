import {
  Camera,
  Camera2d,
  circle,
  Color,
  ColorMaterials,
  Commands,
  ellipse,
  type Mesh,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  plugin,
  regularPolygon,
  Sprite,
  Startup,
  system,
  Transform,
  Vec2,
} from 'covey';

const paint = system(
  'paint',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    let z = 0;
    const shape = (mesh: Mesh, color: string, x: number, y: number): void => {
      commands.spawn(
        Mesh2d(meshes.add(mesh)),
        MeshMaterial2d(materials.add({ color: Color.hex(color) })),
        Transform.fromXyz(x, y, (z += 0.01)),
      );
    };
    const peak = (x: number, top: number, color: string): void => {
      shape(regularPolygon(300, 3), color, x, top - 300);
      shape(regularPolygon(55, 3), '#eef6ff', x, top - 55);
    };
    shape(circle(58), '#ffe9a8', 235, 135);
    peak(-330, 90, '#5f8fc7');
    peak(330, 70, '#5f8fc7');
    peak(110, 120, '#4a78b5');
    peak(-110, 195, '#38619e');
    shape(ellipse(700, 190), '#c9def5', 330, -310);
    shape(ellipse(900, 220), '#e6f1fc', -300, -370);
    for (const x of [-340, -270, -205, 200, 285]) {
      const y = -165 + 18 * Math.sin(x);
      for (const tier of [0, 1, 2]) {
        shape(regularPolygon(42 - tier * 9, 3), '#17565c', x, y + tier * 30);
      }
    }
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#86bbea') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

const darken = system('darken', { commands: Commands }, ({ commands }) => {
  commands.spawn(
    Sprite({ color: Color.hex('#080c2ce6'), size: new Vec2(4000, 4000) }),
    Transform.fromXyz(0, 0, 4),
  );
});

// #region plugins
export const MountainsPlugin = plugin('Mountains', (app) =>
  app.addSystems(Startup, paint),
);

export const NightPlugin = plugin('Night', (app) =>
  app.addSystems(Startup, darken),
);
// #endregion
