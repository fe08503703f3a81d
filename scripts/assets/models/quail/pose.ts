import { Quat, Vec3 } from '../../../../engine/math/index.ts';
import { type Joint, restOffset, restPosition, type Side, TOE_LENGTH } from './skeleton.ts';

/** Positive yaw turns to the quail's left, pitch nods forwards, and roll leans to its right. */
type Angles = readonly [yaw: number, pitch: number, roll: number];

/** How far a foot is from where it rests, and how far its toes point down. */
export interface Step {
  readonly forward: number;
  readonly lift: number;
  readonly pitch: number;
}

export interface Pose {
  /** How far the hips are from where they rest. */
  readonly shift: Vec3;
  readonly hips: Angles;
  readonly chest: Angles;
  readonly head: Angles;
  readonly plume: Angles;
  readonly tail: Angles;
  readonly scarf: Angles;
  /** How far each wing is raised, in radians. */
  readonly wings: readonly [left: number, right: number];
  readonly feet: readonly [left: Step, right: Step];
  /** 0 is open and 1 is shut. */
  readonly blink: number;
}

type Rotations = Partial<Record<Joint, Quat>>;

/** Bends a leg backwards, as a bird's bends, so that its foot is where `step` says. */
function reach(side: Side, { shift, hips }: Pose, step: Step): Rotations {
  const [thigh, shin, foot] = [`Thigh.${side}`, `Shin.${side}`, `Foot.${side}`] as const;
  const body = Quat.fromEuler(...hips);
  const hip = restPosition('Hips')
    .add(shift)
    .add(body.rotate(restOffset(thigh)));
  const toeRoom = TOE_LENGTH * Math.max(0, Math.sin(step.pitch));
  const span = restPosition(foot)
    .add(new Vec3(0, step.lift + toeRoom, step.forward))
    .sub(hip);

  const [upper, lower, distance] = [
    restOffset(shin).length(),
    restOffset(foot).length(),
    span.length(),
  ];
  if (distance > upper + lower) {
    throw new Error(
      `${foot} is ${distance - upper - lower} out of reach. Lower the hips or shorten the stride.`,
    );
  }
  const bend = Math.acos((upper ** 2 + distance ** 2 - lower ** 2) / (2 * upper * distance));
  const hinge = span.cross(Vec3.Z).neg().normalize();
  const toKnee = Quat.fromAxisAngle(hinge, bend).rotate(span.normalize()).scale(upper);
  const thighTurn = Quat.fromRotationArc(restOffset(shin), toKnee);
  const shinTurn = Quat.fromRotationArc(restOffset(foot), span.sub(toKnee));
  return {
    [thigh]: body.inverse().mul(thighTurn),
    [shin]: thighTurn.inverse().mul(shinTurn),
    [foot]: shinTurn.inverse().mul(Quat.fromRotationX(step.pitch)),
  };
}

const raise = (angle: number): Quat => Quat.fromEuler(-0.75 * angle, 0.2 * angle, 0.8 * angle);

/** The rotation, relative to its parent, of each joint that turns. */
export function rotations(pose: Pose): Rotations {
  const rightWing = raise(pose.wings[1]);
  return {
    Hips: Quat.fromEuler(...pose.hips),
    Chest: Quat.fromEuler(...pose.chest),
    Head: Quat.fromEuler(...pose.head),
    Plume: Quat.fromEuler(...pose.plume),
    PlumeTip: Quat.fromEuler(...pose.plume),
    Tail: Quat.fromEuler(...pose.tail),
    Scarf: Quat.fromEuler(...pose.scarf),
    'Wing.L': raise(pose.wings[0]),
    'Wing.R': new Quat(rightWing.x, -rightWing.y, -rightWing.z, rightWing.w),
    ...reach('L', pose, pose.feet[0]),
    ...reach('R', pose, pose.feet[1]),
  };
}
