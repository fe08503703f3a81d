import {
  ChildOf,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  having,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  plugin,
  Quat,
  query,
  sector,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';

const SAILS = 8;

const Pinwheel = component('Pinwheel', {}, { requires: [Transform] });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const wheel = commands.spawn(Pinwheel, Transform.fromXyz(195, 0));
    for (let index = 0; index < SAILS; index++) {
      const angle = (index / SAILS) * 2 * Math.PI;
      const [radius, z] = index % 2 ? [62, 1] : [90, 0];
      const sail = Mesh2d(meshes.add(sector(radius, Math.PI)));
      const rotation = Quat.fromRotationZ(angle);
      const translation = new Vec3(
        radius * Math.cos(angle),
        radius * Math.sin(angle),
        z,
      );
      const color = Color.hsl((index / SAILS) * 360, 0.95, 0.66);
      commands.spawn(
        sail,
        MeshMaterial2d(materials.add({ color })),
        Transform({ translation, rotation }),
        ChildOf(wheel),
      );
    }
    commands.spawn(
      Mesh2d(meshes.add(circle(18))),
      Transform.fromXyz(195, 0, SAILS),
    );
  },
);

const spin = system(
  'spin',
  { wheels: query(mut(Transform), having(Pinwheel)), time: Time },
  ({ wheels, time }) => wheels.each((transform) => transform.rotateZ(-time.delta)),
);

export const PinwheelPlugin = plugin('Pinwheel', (app) =>
  app.addSystems(Startup, setup).addSystems(Update, spin),
);
