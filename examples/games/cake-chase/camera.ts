import {
  Camera,
  Camera3d,
  Color,
  Commands,
  component,
  mut,
  query,
  system,
  Time,
  Transform,
  vec3,
  Vec3,
  having,
  without,
} from 'covey';
import { Bird } from './bird.ts';
import { START } from './board.ts';
import { Cake } from './cakes.ts';

const OFFSET = new Vec3(1, 4.9, 5.5);

export const Follower = component('Follower', { focus: vec3() });

export const spawnCamera = system(
  'spawnCamera',
  { commands: Commands },
  ({ commands }) => {
    commands.spawn(
      Camera3d,
      Camera({ clearColor: Color.hex('#2fb5dd') }),
      Follower({ focus: START }),
    );
  },
);

// #region follow
export const follow = system(
  'follow',
  {
    cameras: query(mut(Follower), mut(Transform)),
    birds: query(Transform, having(Bird), without(Follower)),
    cakes: query(Cake),
    time: Time,
  },
  ({ cameras, birds, cakes, time }) => {
    const [follower, transform] = cameras.single();
    const [{ translation }] = birds.single();
    // Leaving out the bird's height keeps the picture from bobbing with each hop.
    let goal = new Vec3(translation.x, 0.5, translation.z);
    cakes.each(({ tile }) => (goal = goal.lerp(tile, 0.18)));
    follower.focus = follower.focus.lerp(goal, 1 - Math.exp(-3 * time.delta));
    transform.translation = follower.focus.add(OFFSET);
    transform.lookAt(follower.focus);
  },
);
// #endregion
