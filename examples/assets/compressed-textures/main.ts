import {
  AmbientLight,
  App,
  AssetServer,
  Camera,
  Camera3d,
  Color,
  Commands,
  component,
  cuboid,
  DirectionalLight,
  f32,
  Images,
  InstanceData,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  Quat,
  query,
  shader,
  Startup,
  system,
  TextureCompression,
  Time,
  Transform,
  Update,
  Vec3,
} from 'covey';
import source from './tile.wgsl?raw';

const REACH = 14;

// #region declare
const Glaze = shader('Glaze', { source, textures: { patterns: 'colorArray' } });
// #endregion

const Tile = component('Tile', { delay: f32() });

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    compression: TextureCompression,
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, compression, meshes, materials }) => {
    // #region load
    const file = compression.bc ? 'tiles-bc1.ktx2' : 'tiles-etc2.ktx2';
    const patterns = assets.load(Images, `assets/${file}`);
    // #endregion

    // #region spawn
    const mesh = Mesh3d(meshes.add(cuboid(0.96, 0.05, 0.96)));
    const glaze = materials.add({ shader: Glaze({ patterns }), roughness: 0.4 });
    for (let x = -REACH; x <= REACH; x++) {
      for (let z = -REACH; z <= REACH; z++) {
        const layer = (x & 1) + 2 * (z & 1);
        commands.spawn(
          mesh,
          MeshMaterial3d(glaze),
          InstanceData({ x: layer }),
          Transform.fromXyz(x, 0, z),
          Tile({ delay: 0.25 * (REACH - z) + 0.08 * x }),
        );
      }
    }
    // #endregion

    commands.spawn(
      DirectionalLight({ intensity: 0.75 }),
      Transform.fromXyz(-1, 4, 2).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#2b2233') }),
      Transform.fromXyz(6, 3, 12).lookingAt(new Vec3(4, 0, 8.6)),
    );
  },
);

const flip = system(
  'flip',
  { tiles: query(mut(Transform), Tile), time: Time },
  ({ tiles, time }) => {
    tiles.each((transform, { delay }) => {
      // Each tile turns over in the first second of every five.
      const turn = Math.min((time.elapsed - delay + 11.3) % 5, 1);
      const eased = turn * turn * (3 - 2 * turn);
      transform.rotation = Quat.fromRotationX(-Math.PI * eased);
      transform.translation.y = 0.5 * Math.sin(Math.PI * eased);
    });
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup)
  .addSystems(Update, flip)
  .run();
