import {
  AmbientLight,
  App,
  AssetServer,
  Camera,
  Camera3d,
  ChildOf,
  clamp,
  Color,
  Commands,
  component,
  cone,
  DirectionalLight,
  type Entity,
  GltfPlugin,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Name,
  on,
  Perspective,
  Plugins3d,
  PrimaryWindow,
  Quat,
  query,
  SceneReady,
  SceneRoot,
  Scenes,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
  vec3,
  World,
} from 'covey';

const FILE = 'assets/lighthouse.glb';

/** Turns about this axis, by its length in radians a second. */
const Spin = component('Spin', { axis: vec3() });

// #region find
const findParts = system(
  'findParts',
  { ready: on(SceneReady), world: World },
  ({ ready, world }) => {
    const named = (name: string): Entity => {
      const found = ready.data.entities.find(
        (entity) => world.get(entity, Name)?.value === name,
      );
      if (!found) throw new Error(`${FILE} has no node named '${name}'.`);
      return found;
    };
    // #endregion

    // #region change
    world.insert(named('Sails'), Spin({ axis: new Vec3(0, 0, -1.2) }));
    world.insert(named('Lamp'), Spin({ axis: new Vec3(0, 0.6, 0) }));
    // #endregion

    // #region beam
    const shaft = cone(0.9, 8, 24);
    const colors = shaft
      .points()
      .map(({ y }) => Color.hex('#ffe08a').withAlpha(y / 8 + 0.5));
    world.spawn(
      ChildOf(named('Lamp')),
      Transform.fromXyz(3.7, 0, 0).withRotation(Quat.fromRotationZ(Math.PI / 2)),
      Mesh3d(world.resource(mut(Meshes)).add(shaft.with({ colors }))),
      MeshMaterial3d(
        world.resource(mut(Materials)).add({ unlit: true, alphaMode: 'add' }),
      ),
    );
    // #endregion
  },
);

// #region repaint
const repaint = system(
  'repaint',
  { ready: on(SceneReady), assets: AssetServer, materials: mut(Materials) },
  ({ assets, materials }) => {
    const autumn = { Leaves: '#ff7a29', Grass: '#e8c252', Roof: '#2fa6a0' };
    for (const [name, color] of Object.entries(autumn)) {
      const handle = assets.load(Materials, `${FILE}#${name}`);
      materials.set(handle, {
        ...materials.get(handle),
        baseColor: Color.hex(color),
      });
    }
  },
);
// #endregion

// #region setup
const setup = system(
  'setup',
  { commands: Commands, window: PrimaryWindow, assets: AssetServer },
  ({ commands, window, assets }) => {
    const island = commands.spawn(SceneRoot(assets.load(Scenes, FILE)));
    commands.observe(findParts, island);
    commands.observe(repaint, island);
    // #endregion
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#3a2f7d') }),
      Transform.fromXyz(4.5, 4.4, 11.6).lookingAt(new Vec3(0, 0.8, 0)),
      // A tall, narrow canvas needs a wider lens.
      Perspective({ fov: 0.6 * clamp(window.height / window.width, 1, 2) }),
    );
    commands.spawn(
      DirectionalLight({ color: Color.hex('#ffc9a8'), intensity: 0.7 }),
      Transform.fromXyz(-5, 4, 3).lookingAt(Vec3.ZERO),
    );
  },
);

const spin = system(
  'spin',
  { parts: query(mut(Transform), Spin), time: Time },
  ({ parts, time }) => {
    parts.each((transform, { axis }) => {
      transform.rotate(Quat.fromAxisAngle(axis, axis.length() * time.delta));
    });
  },
);

await new App()
  .addPlugins(Plugins3d, GltfPlugin)
  .insertResource(AmbientLight({ color: Color.hex('#8f9bff'), intensity: 0.4 }))
  .addSystems(Startup, setup)
  .addSystems(Update, spin)
  .run();
