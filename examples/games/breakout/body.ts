import {
  type Bundle,
  component,
  FixedTime,
  mut,
  query,
  type ReadonlyVec2,
  system,
  Transform,
  vec2,
  Vec3,
} from 'covey';

/** Where something is to the rules. Its `Transform` is only where it is drawn. */
export const Body = component('Body', { position: vec2(), previous: vec2() });

/** Balls bounce off a box of this size. */
export const Solid = component('Solid', { size: vec2() });

export const bodyAt = (position: ReadonlyVec2, z = 0): Bundle => [
  Body({ position, previous: position }),
  Transform.fromXyz(position.x, position.y, z),
];

export const remember = system(
  'remember',
  { bodies: query(mut(Body)) },
  ({ bodies }) => {
    bodies.each((body) => (body.previous = body.position));
  },
);

export const interpolate = system(
  'interpolate',
  { bodies: query(Body, mut(Transform)), fixed: FixedTime },
  ({ bodies, fixed }) => {
    bodies.each(({ previous, position }, transform) => {
      const between = previous.lerp(position, fixed.overstep);
      transform.translation = Vec3.fromXy(between, transform.translation.z);
    });
  },
);
