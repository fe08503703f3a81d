import {
  type Triple,
  addScaled,
  cross,
  dot,
  gradient,
  lerp,
  mix,
  normalize,
  scale,
  smoothstep,
} from './shading.ts';

interface SoftBox {
  readonly towards: Triple;
  /** Half sizes and corner radius, at a distance of 1. */
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly corner: number;
  readonly radiance: Triple;
}

// Placed for a camera on +Z: a warm key, a cool fill, a top light, and two strips for the rims.
const BOXES: readonly SoftBox[] = [
  {
    towards: [-0.75, 0.6, 0.7],
    halfWidth: 0.33,
    halfHeight: 0.26,
    corner: 0.05,
    radiance: [19, 16, 12.5],
  },
  {
    towards: [1, 0.25, 0.5],
    halfWidth: 0.17,
    halfHeight: 0.42,
    corner: 0.04,
    radiance: [3.6, 5, 7.5],
  },
  {
    towards: [0.1, 1, -0.25],
    halfWidth: 0.27,
    halfHeight: 0.27,
    corner: 0.27,
    radiance: [7, 7, 7],
  },
  {
    towards: [0.7, 0.3, -0.8],
    halfWidth: 0.055,
    halfHeight: 0.45,
    corner: 0.03,
    radiance: [7, 11, 17],
  },
  {
    towards: [-0.85, 0.25, -0.6],
    halfWidth: 0.055,
    halfHeight: 0.4,
    corner: 0.03,
    radiance: [16, 9, 4],
  },
];

// Each runs from the horizon to the pole.
const FLOOR: readonly Triple[] = [
  [0.03, 0.031, 0.037],
  [0.075, 0.075, 0.08],
  [0.12, 0.115, 0.11],
];
const WALL: readonly Triple[] = [
  [0.3, 0.3, 0.32],
  [0.11, 0.115, 0.135],
  [0.045, 0.048, 0.06],
];

/** The radiance that arrives from a direction in a photo studio. */
export function studio(direction: Triple): Triple {
  const [x, y, z] = direction;
  const room = mix(gradient(FLOOR, -y), gradient(WALL, y), smoothstep(-0.09, -0.01, y));
  const warmth = -0.2 * x;
  let color = mix(room, [room[0] * 2, room[1], 0], warmth);
  for (const box of BOXES) {
    const forward = normalize(box.towards);
    const spill = 0.022 * Math.exp(7 * (dot(direction, forward) - 1));
    const floorSheen = 0.012 * Math.exp(14 * (dot([x, -y, z], forward) - 1));
    color = addScaled(color, box.radiance, spill + floorSheen + diffuser(box, forward, direction));
  }
  const backdropSpot = Math.exp(9 * (dot(direction, normalize([0, 0.15, -1])) - 1));
  return scale(color, 1 + backdropSpot);
}

/** How bright a box's cloth is in a direction: 1 in its middle, and 0 outside it. */
function diffuser(box: SoftBox, forward: Triple, direction: Triple): number {
  const depth = dot(direction, forward);
  if (depth <= 0) return 0;
  const right = normalize(cross(forward, [0, 1, 0]));
  const across = Math.abs(dot(direction, right)) / depth;
  const along = Math.abs(dot(direction, cross(right, forward))) / depth;
  const outside =
    Math.hypot(
      Math.max(0, across - box.halfWidth + box.corner),
      Math.max(0, along - box.halfHeight + box.corner),
    ) - box.corner;
  const offCentre = Math.hypot(across / box.halfWidth, along / box.halfHeight);
  return smoothstep(0.015, -0.025, outside) * lerp(1, 0.4, smoothstep(0, 1.4, offCentre));
}
