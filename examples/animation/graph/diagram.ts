import {
  AnimationPlayer,
  type Bundle,
  Color,
  Commands,
  component,
  cuboid,
  cylinder,
  Materials,
  type Mesh,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  plugin,
  PostUpdate,
  query,
  sphere,
  Startup,
  str,
  system,
  Transform,
  TransformSystems,
  Vec3,
} from 'covey';

const MOVE = new Vec3(-0.75, -0.45, 0);
const ROOT = new Vec3(0.05, 0.1, 0);
const WIRES = [
  { node: 'idle', from: new Vec3(-1.35, 1.05, 0), to: ROOT, color: '#7cc4ff' },
  { node: 'walk', from: new Vec3(-1.35, 0.05, 0), to: MOVE, color: '#7df0a8' },
  { node: 'run', from: new Vec3(-1.35, -0.95, 0), to: MOVE, color: '#ff7ba5' },
  { node: 'move', from: MOVE, to: ROOT, color: '#ffd95e' },
];

const Wire = component('Wire', { node: str() });

const addDiagram = system(
  'addDiagram',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const shape = (mesh: Mesh, color: string): Bundle => [
      Mesh3d(meshes.add(mesh)),
      MeshMaterial3d(materials.add({ baseColor: Color.hex(color), unlit: true })),
    ];
    WIRES.forEach(({ node, from, to, color }, row) => {
      commands.spawn(
        Wire({ node }),
        shape(cuboid(0.2, 0.2, from.distance(to)), color),
        Transform({ translation: from.lerp(to, 0.5) }).lookingAt(to, Vec3.Z),
      );
      commands.spawn(
        shape(sphere(node === 'move' ? 0.2 : 0.14, 24), color),
        Transform({ translation: from }),
      );
      if (node === 'move') return;
      commands.spawn(
        shape(cylinder(0.38, 0.04, 32), color),
        Transform.fromXyz(-1.9, 0.73 - row),
      );
    });
    commands.spawn(
      shape(sphere(0.2, 24), '#ffffff'),
      Transform({ translation: ROOT }),
    );
    commands.spawn(
      shape(cylinder(0.85, 0.1), '#dfe5ff'),
      Transform.fromXyz(1.3, -1),
    );
  },
);

const showWeights = system(
  'showWeights',
  { wires: query(mut(Transform), Wire), players: query(AnimationPlayer) },
  ({ wires, players }) => {
    for (const [{ graph, weights }] of players) {
      if (!graph) continue;
      wires.each(({ scale }, { node }) => {
        scale.x = scale.y = 0.04 + Math.min(weights.get(node) ?? 0, 1);
      });
    }
  },
);

/** Draws the graph, with each wire as thick as its node's weight. */
export const DiagramPlugin = plugin('Diagram', (app) =>
  app
    .addSystems(Startup, addDiagram)
    .addSystems(PostUpdate, showWeights.before(TransformSystems)),
);
