import {
  App,
  Camera,
  Camera2d,
  circle,
  Color,
  ColorMaterials,
  Commands,
  having,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Startup,
  system,
  Tasks,
  Time,
  Transform,
  Update,
  Vec2,
  without,
} from 'covey';
import { serenade } from './script.ts';
import { block, Goal, Note } from './stage.ts';

// #region action
const action = system('action', { tasks: Tasks }, ({ tasks }) => {
  tasks.spawn('serenade', serenade);
});
// #endregion

// #region glide
const glide = system(
  'glide',
  { commands: Commands, actors: query(mut(Transform), Goal), time: Time },
  ({ commands, actors, time }) => {
    actors.each(({ translation }, { place, speed }, actor) => {
      const here = new Vec2(translation.x, translation.y);
      const next = here.moveTowards(place, speed * time.delta);
      translation.set(next.x, next.y, translation.z);
      if (next.equals(place, 0.01)) commands.remove(actor, Goal);
    });
  },
);
// #endregion

const hush = system(
  'hush',
  { commands: Commands, notes: query(having(Note), without(Goal)) },
  ({ commands, notes }) => notes.each((note) => commands.despawn(note)),
);

const dressSet = system(
  'dressSet',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    ['#ffeec2', '#ffc98f', '#f9a07f', '#e8747c'].forEach((color, halo) => {
      commands.spawn(
        Mesh2d(meshes.add(circle(165 + halo * 80))),
        MeshMaterial2d(materials.add({ color: Color.hex(color) })),
        Transform.fromXyz(0, 0, -1 - halo),
      );
    });
    commands.spawn(block('#5a2a52', 4000, 5), Transform.fromXyz(0, -111));
    for (const y of [-695, 695]) {
      commands.spawn(block('#1d1024', 4000, 1000), Transform.fromXyz(0, y, 9));
    }
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#c2557a') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, dressSet, action)
  .addSystems(Update, glide, hush)
  .run();
