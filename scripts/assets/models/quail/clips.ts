import { smoothstep, Vec3 } from '../../../../engine/math/index.ts';
import { TURN } from '../shape.ts';
import type { Pose, Step } from './pose.ts';

export interface Clip {
  readonly name: string;
  readonly seconds: number;
  /** How many equal intervals its keys make. */
  readonly intervals: number;
  /** `phase` runs from 0 to 1. */
  readonly pose: (phase: number) => Pose;
}

interface Gait {
  readonly seconds: number;
  /** The ground speed, in units a second, at which a planted foot stands still. */
  readonly speed: number;
  /** The share of the stride for which each foot is down. */
  readonly contact: number;
  readonly lift: number;
}

const WALK: Gait = { seconds: 0.6, speed: 0.6, contact: 9 / 16, lift: 0.05 };
const RUN: Gait = { seconds: 0.4, speed: 1.8, contact: 5 / 16, lift: 0.062 };

/** A cosine that peaks `cycles` times a loop, first at the phase `peak`. */
const wave = (phase: number, cycles: number, peak = 0): number =>
  Math.cos(TURN * cycles * (phase - peak));

/** Eases from 0 up to 1 at `from`, and back at `to`. */
const hold = (phase: number, from: number, to: number, ease: number): number =>
  smoothstep(from - ease, from, phase) - smoothstep(to, to + ease, phase);

/** At phase 0 the foot is planted under the body, whatever the gait, so that gaits blend. */
function step({ seconds, speed, contact, lift }: Gait, phase: number): Step {
  const stride = speed * seconds;
  const sinceLanding = (phase + contact / 2) % 1;
  const planted = stride * (contact / 2 - sinceLanding);
  const swing = Math.max(0, (sinceLanding - contact) / (1 - contact));
  const arc = Math.sin(Math.PI * swing);
  return {
    forward: planted + stride * smoothstep(0, 1, swing),
    lift: lift * arc,
    pitch: 9 * lift * arc * (0.3 + 1.3 * Math.cos(Math.PI * swing)),
  };
}

const feet = (gait: Gait, phase: number): Pose['feet'] => [
  step(gait, phase),
  step(gait, phase + 0.5),
];

function idle(t: number): Pose {
  const [left, right] = [hold(t, 0.16, 0.34, 0.07), hold(t, 0.47, 0.62, 0.08)];
  const ruffle = hold(t, 0.8, 0.87, 0.05);
  const wing = 0.06 + 0.05 * wave(t, 3, 0.05) + ruffle * (0.45 + 0.3 * wave(t, 16));
  const planted = { forward: 0, lift: 0, pitch: 0 };
  return {
    shift: new Vec3(0.014 * (left - right), -0.006 + 0.008 * wave(t, 3) + 0.012 * ruffle, 0),
    hips: [0.08 * (left - right) + 0.06 * ruffle * wave(t, 12), 0, 0.03 * (right - left)],
    chest: [0.1 * (left - right), -0.025 * wave(t, 3, 0.03), 0],
    head: [
      0.3 * left - 0.36 * right,
      0.03 * wave(t, 3, 0.08) - 0.08 * left - 0.08 * ruffle,
      0.2 * left - 0.16 * right,
    ],
    plume: [
      0,
      0.11 * wave(t, 3, 0.12) + 0.14 * ruffle * wave(t, 12),
      0.14 * (hold(t, 0.2, 0.38, 0.07) - hold(t, 0.51, 0.66, 0.08)),
    ],
    tail: [0.35 * hold(t, 0.82, 0.92, 0.05) * wave(t, 12, 0.02), 0.08 * wave(t, 3, 0.1), 0],
    scarf: [0.08 * wave(t, 2), 0.05 + 0.06 * wave(t, 3, 0.12), 0],
    wings: [wing, wing],
    feet: [planted, planted],
    blink: hold(t, 0.4, 0.41, 0.02) + hold(t, 0.72, 0.73, 0.02),
  };
}

function walk(t: number): Pose {
  return {
    shift: new Vec3(0.022 * wave(t, 1), -0.008 + 0.014 * wave(t, 2, 0.02), 0),
    hips: [0.12 * wave(t, 1, 0.25), 0.07, -0.09 * wave(t, 1)],
    chest: [-0.07 * wave(t, 1, 0.25), 0.05 * wave(t, 2, 0.2), 0.03 * wave(t, 1, 0.05)],
    head: [-0.04 * wave(t, 1, 0.25), -0.08 + 0.05 * wave(t, 2, 0.32), 0.09 * wave(t, 1, 0.08)],
    plume: [0, 0.2 * wave(t, 2, 0.4), -0.12 * wave(t, 1, 0.2)],
    tail: [0.28 * wave(t, 1, 0.4), 0.12 * wave(t, 2, 0.15), 0],
    scarf: [0.2 * wave(t, 1, 0.45), 0.2 + 0.15 * wave(t, 2, 0.2), 0],
    wings: [0.24 + 0.16 * wave(t, 1, 0.6), 0.24 + 0.16 * wave(t, 1, 0.1)],
    feet: feet(WALK, t),
    blink: 0,
  };
}

function run(t: number): Pose {
  const wing = 0.95 + 0.4 * wave(t, 2, 0.42);
  return {
    shift: new Vec3(0.01 * wave(t, 1), -0.004 + 0.024 * wave(t, 2, 0.26), 0.015),
    hips: [0.12 * wave(t, 1, 0.25), 0.27 + 0.03 * wave(t, 2, 0.1), -0.06 * wave(t, 1)],
    chest: [-0.08 * wave(t, 1, 0.25), 0.1, 0.03 * wave(t, 1, 0.05)],
    head: [-0.04 * wave(t, 1, 0.25), -0.27 + 0.05 * wave(t, 2, 0.12), 0.05 * wave(t, 1, 0.08)],
    plume: [0, -0.42 + 0.22 * wave(t, 2, 0.16), -0.08 * wave(t, 1, 0.2)],
    tail: [0.2 * wave(t, 1, 0.4), -0.2 + 0.2 * wave(t, 2, 0.45), 0],
    scarf: [0.25 * wave(t, 1, 0.45), 0.25 + 0.25 * wave(t, 2, 0.45), 0],
    wings: [wing, wing],
    feet: feet(RUN, t),
    blink: 0,
  };
}

export const CLIPS: readonly Clip[] = [
  { name: 'Idle', seconds: 4, intervals: 100, pose: idle },
  { name: 'Walk', seconds: WALK.seconds, intervals: 32, pose: walk },
  { name: 'Run', seconds: RUN.seconds, intervals: 32, pose: run },
];
