import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  Color,
  Commands,
  cylinder,
  DirectionalLight,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  plane,
  Plugins3d,
  query,
  RenderLayers,
  ShadowMaps,
  sphere,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec3,
  Viewport,
} from 'covey';

// #region panes
const PANES = [
  { tint: '#ff9f8a', shadowDepthBias: 0, shadowNormalBias: 0 },
  { tint: '#8fe3c0', shadowDepthBias: 0.02, shadowNormalBias: 2.2 },
  { tint: '#9fb8ff', shadowDepthBias: 0.9, shadowNormalBias: 2.2 },
];
// #endregion

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const everywhere = RenderLayers([0, 1, 2]);
    const post = Mesh3d(meshes.add(cylinder(0.18, 1.5, 24)));
    for (const z of [-2.4, -0.5]) {
      commands.spawn(post, everywhere, Transform.fromXyz(-0.8, 0.75, z));
    }
    commands.spawn(
      Mesh3d(meshes.add(sphere(0.6, 48))),
      everywhere,
      Transform.fromXyz(-0.4, 0.6, 1.5),
    );

    const floor = Mesh3d(meshes.add(plane(100, 100)));
    PANES.forEach(({ tint, ...biases }, index) => {
      // #region layers
      const layer = RenderLayers([index]);
      commands.spawn(
        DirectionalLight({
          ...biases,
          intensity: 1.15,
          shadows: true,
          cascades: 1,
          shadowDistance: 16,
        }),
        layer,
      );
      commands.spawn(
        Camera3d,
        Camera({ order: index }),
        Viewport({ x: index / 3, width: 1 / 3 }),
        Transform.fromXyz(0, 6.5, 5.5).lookingAt(new Vec3(0, 0.3, 0)),
        layer,
      );
      // #endregion
      commands.spawn(
        floor,
        MeshMaterial3d(materials.add({ baseColor: Color.hex(tint) })),
        layer,
      );
    });
  },
);

const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText =
  'position: fixed; top: 8px; left: 50%; translate: -50%; padding: 6px 10px; ' +
  'border-radius: 6px; background: #000b; color: white; font: 12px monospace';

function slider(name: string, value: number, max: number): HTMLInputElement {
  const label = panel.appendChild(document.createElement('label'));
  const range = document.createElement('input');
  Object.assign(range, { type: 'range', max, step: max / 100, value });
  range.style.cssText = 'display: block; width: 120px';
  const text = new Text(`${name} ${value}`);
  range.oninput = () => (text.data = `${name} ${range.value}`);
  label.append(text, range);
  return range;
}

// #region adjust
const depth = slider('Depth bias', PANES[1].shadowDepthBias, 1);
const normal = slider('Normal bias', PANES[1].shadowNormalBias, 10);

const adjust = system(
  'adjust',
  { suns: query(mut(DirectionalLight), RenderLayers) },
  ({ suns }) => {
    suns.each((sun, layers) => {
      if (!layers.value.includes(1)) return;
      sun.shadowDepthBias = depth.valueAsNumber;
      sun.shadowNormalBias = normal.valueAsNumber;
    });
  },
);
// #endregion

const moveSuns = system(
  'moveSuns',
  { suns: query(mut(Transform), having(DirectionalLight)), time: Time },
  ({ suns, time }) => {
    const aim = new Vec3(1, -0.9, 0.4 * Math.sin(time.elapsed * 0.4));
    suns.each((transform) => transform.lookAt(aim));
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.2 }))
  // #region size
  .insertResource(ShadowMaps({ size: 384 }))
  // #endregion
  .addSystems(Startup, setup)
  .addSystems(Update, adjust, moveSuns)
  .run();
