import {
  AnimationClips,
  AnimationPlayer,
  AssetServer,
  Commands,
  component,
  f32,
  FixedTime,
  mut,
  Quat,
  query,
  SceneRoot,
  Scenes,
  system,
  Time,
  Transform,
  vec3,
  Vec3,
  writer,
} from 'covey';
import { spot, START, WATER } from './board.ts';
import { Happening } from './game.ts';

const HOP_TIME = 0.22;
const CLIMB_TIME = 0.8;

// #region bird
export const Bird = component('Bird', {
  from: vec3(),
  to: vec3(),
  /** From 0 at take-off to 1 once it stands on `to`. */
  progress: f32(1),
  duration: f32(HOP_TIME),
  /** The way that it will hop next, or zero. */
  wish: vec3(),
});
// #endregion

export const spawnBird = system(
  'spawnBird',
  { commands: Commands, assets: AssetServer },
  ({ commands, assets }) => {
    commands.spawn(
      Bird,
      SceneRoot(assets.load(Scenes, 'assets/quail.glb')),
      AnimationPlayer,
    );
  },
);

export const placeBird = system(
  'placeBird',
  { commands: Commands, birds: query(Bird) },
  ({ commands, birds }) => {
    const [, bird] = birds.single();
    commands.insert(bird, Bird({ from: START, to: START }));
  },
);

// #region hop
export const hop = system(
  'hop',
  { birds: query(mut(Bird)), announce: writer(Happening), time: Time },
  ({ birds, announce, time }) => {
    const [bird] = birds.single();
    const leap = (to: Vec3, duration: number): void => {
      announce({ kind: bird.to.y < 0 ? 'splash' : 'hop', at: bird.to.clone() });
      bird.from = bird.to;
      bird.to = to;
      bird.progress = 0;
      bird.duration = duration;
      bird.wish = new Vec3();
    };
    if (bird.progress < 1) {
      bird.progress = Math.min(bird.progress + time.delta / bird.duration, 1);
    } else if (bird.to.y < 0) {
      leap(bird.from.clone(), CLIMB_TIME);
    } else if (bird.wish.length() > 0) {
      leap(spot(bird.to.x + bird.wish.x, bird.to.z + bird.wish.z), HOP_TIME);
    }
  },
);
// #endregion

export const poseBird = system(
  'poseBird',
  {
    birds: query(Bird, mut(Transform), mut(AnimationPlayer)),
    assets: AssetServer,
    fixed: FixedTime,
    time: Time,
  },
  ({ birds, assets, fixed, time }) => {
    const [{ from, to, progress, duration }, transform, player] = birds.single();
    // #region arc
    const t = Math.min(progress + (fixed.overstep * fixed.step) / duration, 1);
    const lift = 4 * t * (1 - t);
    transform.translation = from.lerp(to, t).add(Vec3.Y.scale(2 * duration * lift));
    // It stretches in the air, and dwindles to nothing as it goes under.
    const size = Math.min(1 - transform.translation.y / WATER, 1);
    transform.scale = new Vec3(1, 1 + 0.2 * lift, 1).scale(size);
    // #endregion
    const heading = Quat.fromRotationY(Math.atan2(to.x - from.x, to.z - from.z));
    transform.rotation = transform.rotation.slerp(
      heading,
      1 - Math.exp(-25 * time.delta),
    );
    const clip = `assets/quail.glb#${t < 1 ? 'Run' : 'Idle'}`;
    player.play(assets.load(AnimationClips, clip), { fade: 0.1 });
  },
);
