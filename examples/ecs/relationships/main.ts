import {
  App,
  type Bundle,
  Camera,
  Camera2d,
  chain,
  circle,
  Color,
  ColorMaterials,
  Commands,
  component,
  ellipse,
  every,
  having,
  Mesh2d,
  Meshes,
  MeshMaterial2d,
  mut,
  Orthographic,
  Plugins2d,
  Quat,
  query,
  Random,
  relationship,
  resource,
  Startup,
  system,
  Time,
  Transform,
  Update,
  Vec2,
  Vec3,
  without,
} from 'covey';

const PAINTS = ['#ffffff', '#ff8fab', '#ffb347', '#c8a2ff', '#8ed8ff', '#ff6b5e'];

// #region relationship
const [PetalOf, Petals] = relationship('PetalOf', 'Petals');
// #endregion

const Flower = component('Flower');
const Petal = component('Petal');
const Dice = resource('Dice', () => new Random(8));

const setup = system(
  'setup',
  { commands: Commands, meshes: mut(Meshes), materials: mut(ColorMaterials) },
  ({ commands, meshes, materials }) => {
    const paint = (hex: string): Bundle =>
      MeshMaterial2d(materials.add({ color: Color.hex(hex) }));
    const heart = [Mesh2d(meshes.add(circle(26))), paint('#ffdd3c')];
    const blade = Mesh2d(meshes.add(ellipse(38, 14)));
    PAINTS.forEach((hex, index) => {
      const [x, y] = [-280 + index * 112, index % 2 ? -115 : 115];
      const look = [blade, paint(hex), Transform.fromXyz(x, y)];
      // #region link
      const flower = commands.spawn(Flower, heart, Transform.fromXyz(x, y, 1));
      for (let count = 0; count < 7 + index; count++) {
        commands.spawn(Petal, PetalOf(flower), look);
      }
      // #endregion
    });
    commands.spawn(
      Camera2d,
      Camera({ clearColor: Color.hex('#2f7d4f') }),
      Orthographic({ minWidth: 800, minHeight: 500 }),
    );
  },
);

// #region blow
const blow = system(
  'blow',
  {
    commands: Commands,
    petals: query(having(Petal)),
    flowers: query(having(Flower)),
    dice: mut(Dice),
  },
  ({ commands, petals, flowers, dice }) => {
    const [petal] = dice.pick([...petals]);
    const [flower] = dice.pick([...flowers]);
    commands.insert(petal, PetalOf(flower));
  },
);
// #endregion

// #region arrange
const arrange = system(
  'arrange',
  {
    flowers: query(Transform, Petals, without(Petal)),
    petals: query(mut(Transform), having(Petal)),
    time: Time,
  },
  ({ flowers, petals, time }) => {
    const ease = 1 - Math.exp(-3.5 * time.delta);
    flowers.each(({ translation: centre }, { entities }) => {
      entities.forEach((petal, place) => {
        const [transform] = petals.get(petal) ?? [];
        if (!transform) return;
        const angle = (2 * Math.PI * place) / entities.length + time.elapsed / 5;
        const seat = centre.xy().add(Vec2.fromAngle(angle).scale(66));
        transform.translation = transform.translation.lerp(Vec3.fromXy(seat), ease);
        transform.rotation = transform.rotation.slerp(
          Quat.fromRotationZ(angle),
          ease,
        );
      });
    });
  },
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, chain(blow.runIf(every(0.25)), arrange))
  .run();
