import {
  AmbientLight,
  App,
  type Bundle,
  Camera3d,
  Color,
  Commands,
  component,
  cuboid,
  DefaultPlugins,
  DirectionalLight,
  f32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  optional,
  Orthographic,
  query,
  Random,
  rectangle,
  resource,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
  Viewport,
} from 'covey';
import { throwPot } from './pot.ts';
import { addChart, chartSlabs } from './slabs.ts';

const Dice = resource('Dice', () => new Random(3));

/** A place on a shelf, and the time at which it next gains or loses its pot. */
const Stand = component('Stand', { due: f32() });

const setup = system(
  'setup',
  {
    commands: Commands,
    meshes: mut(Meshes),
    materials: mut(Materials),
    dice: mut(Dice),
  },
  ({ commands, meshes, materials, dice }) => {
    const paint = (baseColor: Color, roughness: number): Bundle =>
      MeshMaterial3d(materials.add({ baseColor, roughness, doubleSided: true }));
    const shelf = Mesh3d(meshes.add(cuboid(60, 0.1, 1)));
    for (const y of [-1.6, 0.1]) {
      commands.spawn(
        shelf,
        paint(Color.hex('#b9773f'), 0.8),
        Transform.fromXyz(0, y - 0.05, 0),
      );
      for (let x = -4; x <= 4; x++) {
        const glaze = Color.oklch(dice.range(0.62, 0.78), 0.16, dice.range(0, 360));
        commands.spawn(
          Stand({ due: dice.range(-1, 0.7) }),
          paint(glaze, 0.25),
          Transform.fromXyz(x, y, 0),
        );
      }
    }
    commands.spawn(
      Mesh3d(meshes.add(rectangle(60, 60))),
      paint(Color.hex('#f7dfc0'), 1),
      Transform.fromXyz(0, 0, -0.5),
    );
    commands.spawn(
      DirectionalLight({
        intensity: 0.8,
        shadows: true,
        cascades: 1,
        shadowDistance: 14,
      }),
      Transform.fromXyz(-2, 1.5, 4).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Viewport({ height: 0.8 }),
      Orthographic({ minWidth: 9.6, minHeight: 4, near: 0.1 }),
      Transform.fromXyz(0, 1.5, 7).lookingAt(new Vec3(0, -0.2, 0)),
    );
  },
);

// #region restock
const restock = system(
  'restock',
  {
    commands: Commands,
    stands: query(mut(Stand), optional(Mesh3d)),
    meshes: mut(Meshes),
    dice: mut(Dice),
    time: Time,
  },
  ({ commands, stands, meshes, dice, time }) => {
    stands.each((stand, pot, entity) => {
      if (time.elapsed < stand.due) return;
      if (pot?.value) {
        meshes.remove(pot.value);
        commands.remove(entity, Mesh3d);
        stand.due = time.elapsed + dice.range(0.5, 1.2);
      } else {
        commands.insert(entity, Mesh3d(meshes.add(throwPot(dice))));
        stand.due = time.elapsed + dice.range(0.2, 5);
      }
    });
  },
);
// #endregion

await new App()
  .addPlugins(DefaultPlugins)
  .insertResource(AmbientLight({ intensity: 0.4 }))
  .addSystems(Startup, setup, addChart)
  .addSystems(Update, chartSlabs, restock)
  .run();
