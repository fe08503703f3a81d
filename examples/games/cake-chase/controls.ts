import {
  Cameras,
  having,
  type KeyCode,
  Keys,
  mut,
  Plane3d,
  Pointer,
  query,
  system,
  Vec3,
} from 'covey';
import { Bird } from './bird.ts';
import { hopsFrom, WAYS } from './board.ts';
import { Cake, nextCake } from './cakes.ts';
import { Follower } from './camera.ts';

const KEYS: [Vec3, ...KeyCode[]][] = [
  [new Vec3(-1, 0, 0), 'ArrowLeft', 'KeyA'],
  [new Vec3(1, 0, 0), 'ArrowRight', 'KeyD'],
  [new Vec3(0, 0, -1), 'ArrowUp', 'KeyW'],
  [new Vec3(0, 0, 1), 'ArrowDown', 'KeyS'],
];

// #region keys
export const readKeys = system(
  'readKeys',
  { birds: query(mut(Bird)), keys: Keys },
  ({ birds, keys }) => {
    const [bird] = birds.single();
    for (const [way, ...codes] of KEYS) {
      const isIdle = bird.progress === 1 && bird.wish.equals(Vec3.ZERO);
      if (keys.justPressed(...codes) || (isIdle && keys.pressed(...codes)))
        bird.wish = way;
    }
  },
);
// #endregion

// #region pointer
export const readPointer = system(
  'readPointer',
  {
    birds: query(mut(Bird)),
    views: query(having(Follower)),
    cameras: Cameras,
    pointer: Pointer,
  },
  ({ birds, views, cameras, pointer }) => {
    const [bird] = birds.single();
    const isHeld = bird.progress === 1 && pointer.pressed();
    if (!pointer.position || !(pointer.justPressed() || isHeld)) return;
    const [camera] = views.single();
    const ray = cameras.screenToRay(camera, pointer.position);
    const distance = ray?.castPlane(new Plane3d(Vec3.Y, bird.to));
    if (!ray || distance === undefined) return;
    const { x, z } = ray.at(distance).sub(bird.to);
    if (Math.max(Math.abs(x), Math.abs(z)) < 0.5) return;
    bird.wish =
      Math.abs(x) > Math.abs(z)
        ? new Vec3(Math.sign(x), 0, 0)
        : new Vec3(0, 0, Math.sign(z));
  },
);
// #endregion

/** Plays behind the title, by the shortest route. */
export const autopilot = system(
  'autopilot',
  { birds: query(mut(Bird)), cakes: query(Cake) },
  ({ birds, cakes }) => {
    const [bird] = birds.single();
    const goal = nextCake(cakes);
    if (!goal || bird.progress < 1) return;
    const hopsTo = hopsFrom(goal);
    bird.wish =
      WAYS.find((way) => hopsTo(bird.to.add(way)) < hopsTo(bird.to)) ?? new Vec3();
  },
);
