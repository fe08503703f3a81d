import {
  circle,
  Commands,
  component,
  f32,
  Mesh2d,
  Meshes,
  mut,
  type Plugin,
  plugin,
  query,
  Random,
  Startup,
  system,
  Time,
  Transform,
  Update,
} from 'covey';

const Flake = component('Flake', { size: f32() });

const wrap = (value: number, limit: number): number =>
  value - 2 * limit * Math.round(value / (2 * limit));

// #region options
export function snowPlugin({ flakes = 40, wind = 0 } = {}): Plugin {
  // #endregion
  const scatter = system(
    'scatter',
    { commands: Commands, meshes: mut(Meshes) },
    ({ commands, meshes }) => {
      const dot = Mesh2d(meshes.add(circle(3)));
      const random = new Random(5);
      for (let count = 0; count < flakes; count++) {
        const size = random.range(0.4, 1.4);
        const [x, y] = [random.range(-600, 600), random.range(-300, 300)];
        commands.spawn(
          dot,
          Flake({ size }),
          Transform.fromXyz(x, y, 5).withScale(size),
        );
      }
    },
  );

  const fall = system(
    'fall',
    { snow: query(mut(Transform), Flake), time: Time },
    ({ snow, time }) => {
      snow.each(({ translation }, { size }) => {
        translation.x = wrap(translation.x + wind * size * time.delta, 600);
        translation.y = wrap(translation.y - 60 * size * time.delta, 300);
      });
    },
  );

  // #region plugin
  return plugin('Snow', (app) =>
    app.addSystems(Startup, scatter).addSystems(Update, fall),
  );
  // #endregion
}
