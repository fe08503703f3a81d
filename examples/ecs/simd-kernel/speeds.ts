import { component, f32, kernel, mut, query, system, Time, Transform } from 'covey';

export const Velocity = component('Velocity', { x: f32(), y: f32() });

/** How hard the centre pulls, for each unit of distance from it. */
export const PULL = 0.2;

// #region params
const params = { stars: query(mut(Transform), mut(Velocity)), time: Time };
// #endregion

// #region each
export const withEach = system('each', params, ({ stars, time }) => {
  const dt = time.delta;
  stars.each(({ translation }, velocity) => {
    velocity.x -= translation.x * PULL * dt;
    velocity.y -= translation.y * PULL * dt;
    translation.x += velocity.x * dt;
    translation.y += velocity.y * dt;
  });
});
// #endregion

// #region chunks
export const withChunks = system('chunks', params, ({ stars, time }) => {
  const dt = time.delta;
  for (const [{ translation }, velocity, entities] of stars.chunks()) {
    for (let row = 0; row < entities.length; row++) {
      velocity.x[row] -= translation.x[row] * PULL * dt;
      velocity.y[row] -= translation.y[row] * PULL * dt;
      translation.x[row] += velocity.x[row] * dt;
      translation.y[row] += velocity.y[row] * dt;
    }
  }
});
// #endregion

// #region kernel
const orbit = kernel(
  'orbit',
  { transform: mut(Transform), velocity: mut(Velocity), dt: f32() },
  ({ transform: { translation }, velocity, dt }) => {
    velocity.x = velocity.x.sub(translation.x.mul(PULL).mul(dt));
    velocity.y = velocity.y.sub(translation.y.mul(PULL).mul(dt));
    translation.x = translation.x.add(velocity.x.mul(dt));
    translation.y = translation.y.add(velocity.y.mul(dt));
  },
);

export const withKernel = system('kernel', params, ({ stars, time }) => {
  stars.run(orbit, { dt: time.delta });
});
// #endregion
