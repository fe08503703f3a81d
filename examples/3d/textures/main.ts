import {
  AmbientLight,
  App,
  AssetServer,
  Camera3d,
  Color,
  Commands,
  component,
  having,
  Images,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Perspective,
  plane,
  Plugins3d,
  Quat,
  query,
  sphere,
  SpotLight,
  Startup,
  system,
  Time,
  Tonemapping,
  Transform,
  Update,
  Vec2,
  Vec3,
} from 'covey';

const Ball = component('Ball');

const setup = system(
  'setup',
  {
    commands: Commands,
    assets: AssetServer,
    images: mut(Images),
    meshes: mut(Meshes),
    materials: mut(Materials),
  },
  ({ commands, assets, images, meshes, materials }) => {
    // #region load
    const [colors, normals, finish, lava] = [
      'color',
      'normal',
      'orm',
      'emissive',
    ].map((name) =>
      assets.load(Images, `assets/bricks-${name}.webp`, { wrap: 'repeat' }),
    );
    // #endregion

    // #region maps
    const painted = { baseColorMap: colors, uvScale: new Vec2(3, 1.5) };
    const carved = {
      ...painted,
      normalMap: normals,
      metallicRoughnessMap: finish,
      occlusionMap: finish,
    };
    const molten = {
      ...carved,
      baseColor: Color.hex('#909090'),
      emissiveMap: lava,
      emissiveIntensity: 5,
    };
    // #endregion

    const ball = Mesh3d(meshes.add(sphere(1, 48)));
    [painted, carved, molten].forEach((material, index) => {
      commands.spawn(
        Ball,
        ball,
        MeshMaterial3d(materials.add(material)),
        Transform.fromXyz((index - 1) * 2.15, 1, 0),
      );
    });

    // #region sampler
    const [dark, light] = [
      [30, 84, 104, 255],
      [62, 140, 150, 255],
    ];
    const tiles = images.add({
      width: 2,
      height: 2,
      data: Uint8Array.of(...dark, ...light, ...light, ...dark),
      filter: 'nearest',
      wrap: 'repeat',
    });
    const floor = materials.add({ baseColorMap: tiles, uvScale: new Vec2(30, 30) });
    // #endregion
    commands.spawn(
      Mesh3d(meshes.add(plane(60, 60))),
      MeshMaterial3d(floor),
      Transform({ rotation: Quat.fromRotationY(Math.PI / 4) }),
    );

    commands.spawn(
      SpotLight({ intensity: 85, outerAngle: 0.75, shadows: true }),
      Transform.fromXyz(-4.5, 6, 3.5).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Tonemapping,
      Perspective({ fov: 0.6 }),
      Transform.fromXyz(0, 4.2, 6.8).lookingAt(new Vec3(0, 0.85, 0)),
    );
  },
);

const turn = system(
  'turn',
  { balls: query(mut(Transform), having(Ball)), time: Time },
  ({ balls, time }) => {
    balls.each((transform) => transform.rotateY(0.3 * time.delta));
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.2 }))
  .addSystems(Startup, setup)
  .addSystems(Update, turn)
  .run();
