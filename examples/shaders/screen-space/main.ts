import {
  App,
  AssetServer,
  Camera,
  Camera3d,
  Color,
  Commands,
  cuboid,
  cylinder,
  having,
  Images,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  Quat,
  query,
  Random,
  shader,
  sphere,
  Startup,
  system,
  Time,
  torus,
  Transform,
  Update,
} from 'covey';
import source from './porthole.wgsl?raw';

const Porthole = shader('Porthole', { source, textures: { scenery: 'color' } });

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, meshes, materials }) => {
    // #region material
    const scenery = assets.load(Images, 'assets/dusk.png');
    const glass = MeshMaterial3d(materials.add({ shader: Porthole({ scenery }) }));
    // #endregion

    const random = new Random(3);
    const shapes = [
      cuboid(0.8, 0.8, 0.8),
      sphere(0.54, 24),
      torus(0.38, 0.22, 24),
      cylinder(0.46, 0.8, 6),
    ].map((shape) => Mesh3d(meshes.add(shape)));
    for (let row = -2; row <= 2; row++) {
      const reach = 3 - Math.abs(row) / 2;
      for (let x = -reach; x <= reach; x++) {
        commands.spawn(
          random.pick(shapes),
          glass,
          Transform.fromXyz(x * 1.05, row * 0.9, 0).withRotation(
            Quat.fromAxisAngle(random.dir3(), 1.2),
          ),
        );
      }
    }

    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#c8ecf2') }),
      Transform.fromXyz(0, 0, 6.5),
    );
  },
);

// #region tumble
const tumble = system(
  'tumble',
  { shapes: query(mut(Transform), having(Mesh3d)), time: Time },
  ({ shapes, time }) => {
    shapes.each((transform) => {
      transform.rotateX(0.3 * time.delta);
      transform.rotateY(0.4 * time.delta);
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .addSystems(Startup, setup)
  .addSystems(Update, tumble)
  .run();
