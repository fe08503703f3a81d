import {
  Camera,
  Cameras,
  clamp,
  component,
  having,
  Keys,
  mut,
  Pointer,
  query,
  system,
  Time,
  Vec2,
} from 'covey';
import { Body } from './body.ts';

export const WALL = 385;
export const PADDLE_Y = -212;
export const PADDLE_SIZE = new Vec2(116, 18);
export const REACH = WALL - PADDLE_SIZE.x / 2;
const SPEED = 680;

export const Paddle = component('Paddle');

export const steer = system(
  'steer',
  {
    paddles: query(mut(Body), having(Paddle)),
    views: query(having(Camera)),
    cameras: Cameras,
    keys: Keys,
    pointer: Pointer,
    time: Time,
  },
  ({ paddles, views, cameras, keys, pointer, time }) => {
    const [{ position }] = paddles.single();
    const push = keys.axis(['ArrowLeft', 'KeyA'], ['ArrowRight', 'KeyD']);
    let x = position.x + push * SPEED * time.delta;
    // A mouse that is lying still must not hold the paddle against the keys.
    if (pointer.pressed() || pointer.justPressed() || pointer.delta.x !== 0) {
      const [camera] = views.single();
      x = cameras.screenToWorld2d(camera, pointer.position)?.x ?? x;
    }
    position.x = clamp(x, -REACH, REACH);
  },
);
