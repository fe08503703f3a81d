import {
  App,
  Bloom,
  Camera,
  Camera3d,
  Color,
  Commands,
  component,
  Deband,
  f32,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Plugins3d,
  Quat,
  query,
  sphere,
  Startup,
  system,
  Time,
  Tonemapping,
  torus,
  Transform,
  Update,
  Vec3,
} from 'covey';

const HOOPS = 18;
const GAP = 1.6;

const Hoop = component('Hoop', { start: f32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const tube = Mesh3d(meshes.add(torus(2.4, 0.035, 6)));
    for (let hoop = 0; hoop < HOOPS; hoop++) {
      // #region neon
      const neon = materials.add({
        baseColor: Color.BLACK,
        emissive: Color.hsl(
          265 + 85 * Math.sin((hoop / HOOPS) * 4 * Math.PI),
          1,
          0.55,
        ),
        emissiveIntensity: hoop % 2 ? 0.6 : 30,
        unlit: true,
      });
      // #endregion
      commands.spawn(tube, MeshMaterial3d(neon), Hoop({ start: hoop * GAP }));
    }

    // #region sun
    const sunlight = { emissive: Color.hex('#ff8a3d'), emissiveIntensity: 60 };
    commands.spawn(
      Mesh3d(meshes.add(sphere(1.1, 32))),
      MeshMaterial3d(materials.add(sunlight)),
      Transform.fromXyz(0, 0, -HOOPS * GAP),
    );
    // #endregion

    // #region camera
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#241452') }),
      Bloom({ spread: 0.7 }),
      Tonemapping,
      Deband,
      Transform.fromXyz(0.9, -0.4, 0).lookingAt(new Vec3(-1, 0.2, -12)),
    );
    // #endregion
  },
);

const fly = system(
  'fly',
  { hoops: query(mut(Transform), Hoop), time: Time },
  ({ hoops, time }) => {
    hoops.each((transform, { start }) => {
      const z = ((start + time.elapsed * 1.2) % (HOOPS * GAP)) - HOOPS * GAP;
      transform.translation.z = z;
      transform.rotation = Quat.fromRotationZ(z * 0.07).mul(
        Quat.fromRotationX(Math.PI / 2),
      );
    });
  },
);

const panel = document.body.appendChild(document.createElement('output'));
panel.style.cssText =
  'position: fixed; top: 8px; left: 8px; padding: 6px 10px; border-radius: 6px; ' +
  'background: #000b; color: white; font: 12px/1.5 system-ui';
const slider = document.createElement('input');
Object.assign(slider, { type: 'range', max: '1', step: '0.05', value: '0.35' });
panel.appendChild(document.createElement('label')).append('Intensity ', slider);

// #region adjust
const adjust = system('adjust', { blooms: query(mut(Bloom)) }, ({ blooms }) => {
  blooms.each((bloom) => (bloom.intensity = slider.valueAsNumber));
});
// #endregion

await new App()
  .addPlugins(Plugins3d)
  .addSystems(Startup, setup)
  .addSystems(Update, fly, adjust)
  .run();
