import {
  App,
  Camera,
  Camera2d,
  Color,
  type ColorSpace,
  Commands,
  component,
  f32,
  mut,
  Orthographic,
  Plugins2d,
  query,
  Sprite,
  Startup,
  str,
  system,
  Time,
  Transform,
  Update,
  Vec2,
} from 'covey';

// #region spaces
const SPACES: ColorSpace[] = ['linear', 'srgb', 'oklab', 'hsl'];
const STEPS = 15;
// #endregion

const Swatch = component('Swatch', { space: str<ColorSpace>('oklab'), t: f32() });

const setup = system('setup', { commands: Commands }, ({ commands }) => {
  const size = new Vec2(740 / STEPS, 440 / SPACES.length);
  // #region swatches
  SPACES.forEach((space, row) => {
    for (let step = 0; step < STEPS; step++) {
      commands.spawn(
        Swatch({ space, t: step / (STEPS - 1) }),
        Sprite({ size: size.sub(new Vec2(0, 14)) }),
        Transform.fromXyz((step + 0.5) * size.x - 370, 220 - (row + 0.5) * size.y),
      );
    }
  });
  // #endregion
  commands.spawn(
    Camera2d,
    Camera({ clearColor: Color.hex('#f6f6f4') }),
    Orthographic({ minWidth: 800, minHeight: 500 }),
  );
});

// #region paint
const paint = system(
  'paint',
  { swatches: query(mut(Sprite), Swatch), time: Time },
  ({ swatches, time }) => {
    // #region ends
    const hue = 235 + 5 * time.elapsed;
    const from = Color.hsl(hue, 1, 0.45);
    const to = Color.hsl(hue + 170, 1, 0.55);
    // #endregion
    swatches.each((sprite, { space, t }) => {
      sprite.color = from.mix(to, t, space);
    });
  },
);
// #endregion

const legend = document.body.appendChild(document.createElement('output'));
legend.style.cssText =
  'position: fixed; top: 4px; left: 10px; color: #333; font: 12px monospace';
legend.value = `From the top: ${SPACES.join(', ')}`;

await new App()
  .addPlugins(Plugins2d)
  .addSystems(Startup, setup)
  .addSystems(Update, paint)
  .run();
