import {
  AmbientLight,
  App,
  Camera,
  Camera3d,
  Color,
  color,
  Commands,
  component,
  DirectionalLight,
  every,
  having,
  Materials,
  Mesh3d,
  Meshes,
  MeshMaterial3d,
  mut,
  Orthographic,
  Plugins3d,
  Quat,
  query,
  shader,
  Startup,
  system,
  Time,
  torus,
  Transform,
  u32,
  Update,
  Vec3,
} from 'covey';
import source from './doughnut.wgsl?raw';

// #region define
const Doughnut = shader('Doughnut', {
  source,
  uniforms: { icing: color() },
  defs: { ICED: false, DRIZZLED: false, SPRINKLED: false, STRIPES: 9 },
});
// #endregion

// #region menu
const MENU = [
  Doughnut(),
  Doughnut({ ICED: true, icing: Color.hex('#ff6fa8') }),
  Doughnut({ ICED: true, SPRINKLED: true, icing: Color.hex('#ff6fa8') }),
  Doughnut({ ICED: true, SPRINKLED: true, icing: Color.hex('#5a2c1a') }),
  Doughnut({ ICED: true, DRIZZLED: true, icing: Color.hex('#5a2c1a') }),
  Doughnut({
    ICED: true,
    DRIZZLED: true,
    STRIPES: 16,
    icing: Color.hex('#8f5cf0'),
  }),
];
// #endregion

const Order = component('Order', { item: u32() });

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(Materials) },
  ({ commands, meshes, materials }) => {
    const mesh = Mesh3d(meshes.add(torus(0.62, 0.36, 48)));
    MENU.forEach((recipe, item) => {
      commands.spawn(
        mesh,
        MeshMaterial3d(materials.add({ shader: recipe })),
        Transform.fromXyz(((item % 3) - 1) * 2.3, item < 3 ? 1.05 : -1.05, 0),
        Order({ item }),
      );
    });
    commands.spawn(
      DirectionalLight({ intensity: 0.8 }),
      Transform.fromXyz(-2, 3, 3).lookingAt(Vec3.ZERO),
    );
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#8fe3cf') }),
      Orthographic({ minWidth: 7.4, minHeight: 4.6 }),
    );
  },
);

// #region serve
const serve = system(
  'serve',
  { orders: query(mut(Order), MeshMaterial3d), materials: mut(Materials) },
  ({ orders, materials }) => {
    orders.each((order, { value: material }) => {
      order.item = (order.item + 1) % MENU.length;
      if (material) materials.set(material, { shader: MENU[order.item] });
    });
  },
);
// #endregion

const turn = system(
  'turn',
  { doughnuts: query(mut(Transform), having(Order)), time: Time },
  ({ doughnuts, time }) => {
    doughnuts.each((transform) => {
      const { x, y } = transform.translation;
      transform.rotation = Quat.fromRotationY(time.elapsed * 0.4);
      transform.rotateX(0.9);
      transform.rotateZ(0.35 * Math.sin(time.elapsed + x + y));
    });
  },
);

await new App()
  .addPlugins(Plugins3d)
  .insertResource(AmbientLight({ intensity: 0.35 }))
  .addSystems(Startup, setup)
  .addSystems(Update, turn, serve.runIf(every(3)))
  .run();
