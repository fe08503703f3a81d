import {
  App,
  type Bundle,
  Camera2d,
  chain,
  Color,
  Commands,
  type Component,
  component,
  having,
  local,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Random,
  Sprite,
  Startup,
  type System,
  system,
  Time,
  Timer,
  Transform,
  Update,
  Vec2,
  Vec3,
} from 'covey';

const Rain = component('Rain');
const Snow = component('Snow');
const Ember = component('Ember');

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  ['#27648f', '#8fb8d8', '#7a2137'].forEach((color, panel) => {
    commands.spawn(
      Sprite({ size: new Vec2(268, 500), color: Color.hex(color) }),
      Transform.fromXyz((panel - 1) * 267, 0, -1),
    );
  });
  commands.spawn(Camera2d, Orthographic({ minWidth: 800, minHeight: 500 }));
});

// #region scatter
function scatter(kind: Component, x: number, rate: number, look: Bundle): System {
  return system(
    `scatter ${kind.name}`,
    {
      commands: Commands,
      time: Time,
      // #region locals
      timer: local(() => new Timer(1 / rate, { repeat: true })),
      dice: local(() => new Random(x)),
      // #endregion
    },
    ({ commands, time, timer, dice }) => {
      for (let due = timer.value.tick(time.delta); due > 0; due--) {
        const across = x + dice.value.range(-112, 112);
        const up = dice.value.range(-240, 240);
        commands.spawn(kind, look, Transform.fromXyz(across, up).withScale(0));
      }
    },
  );
}
// #endregion

// #region drift
function drift(kind: Component, velocityAt: (height: number) => Vec3): System {
  return system(
    `drift ${kind.name}`,
    { commands: Commands, specks: query(mut(Transform), having(kind)), time: Time },
    ({ commands, specks, time }) => {
      specks.each((transform, entity) => {
        const { translation, scale } = transform;
        const step = velocityAt(translation.y).scale(time.delta);
        transform.translation = translation.add(step);
        transform.scale = scale.moveTowards(Vec3.ONE, 4 * time.delta);
        if (Math.abs(translation.y) > 240) commands.despawn(entity);
      });
    },
  );
}
// #endregion

const drop = Sprite({ size: new Vec2(4, 38), color: Color.hex('#a5e3ff') });
const flake = Sprite({ size: new Vec2(13, 13) });
const spark = Sprite({ size: new Vec2(9, 17), color: Color.hex('#ffb02e') });

// #region weather
const weather = chain(
  scatter(Rain, -267, 150, drop),
  scatter(Snow, 0, 70, flake),
  scatter(Ember, 267, 90, spark),
  drift(Rain, () => new Vec3(0, -220, 0)),
  drift(Snow, (height) => new Vec3(20 * Math.sin(height / 20), -70, 0)),
  drift(Ember, (height) => new Vec3(0, 130 + height / 3, 0)),
);
// #endregion

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, weather)
  .run();
