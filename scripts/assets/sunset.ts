import { fractal, noise } from './noise.ts';
import {
  type Triple,
  addScaled,
  dot,
  gradient,
  lerp,
  mix,
  normalize,
  saturate,
  scale,
  smoothstep,
  toSrgb,
} from './shading.ts';

const SUN = normalize([0.5, 0.15, -1]);
const SUN_RADIUS = 0.024;

// Each runs from the horizon to the zenith.
const SUNWARD_SKY: readonly Triple[] = [
  [1.5, 0.36, 0.06],
  [1.35, 0.52, 0.11],
  [0.9, 0.54, 0.25],
  [0.3, 0.35, 0.44],
  [0.1, 0.2, 0.42],
  [0.055, 0.12, 0.33],
];
const FAR_SKY: readonly Triple[] = [
  [0.6, 0.32, 0.34],
  [0.85, 0.45, 0.36],
  [0.46, 0.38, 0.5],
  [0.17, 0.25, 0.48],
  [0.08, 0.16, 0.39],
  [0.055, 0.12, 0.33],
];

/** From far to near. Heights are sines of elevation. */
const RANGES = [
  { height: 0.165, frequency: 2.6, haze: 0.62 },
  { height: 0.12, frequency: 2.2, haze: 0.36 },
  { height: 0.078, frequency: 2, haze: 0.17 },
  { height: 0.04, frequency: 1.7, haze: 0.05 },
];

/** The radiance that arrives from a direction on a mountain lake at golden hour. */
export function sunset(direction: Triple): Triple {
  return direction[1] >= 0 ? aboveWater(direction, 1) : lake(direction);
}

/** {@link sunset} in sRGB. Only highlights are compressed, so it matches the light that it casts. */
export function sunsetForDisplay(direction: Triple): Triple {
  const knee = 0.55;
  const compress = (x: number): number =>
    x < knee ? x : 1 - (1 - knee) / (1 + (x - knee) / (1 - knee) + 0.8 * (x - knee) ** 2);
  const [red, green, blue] = sunset(direction);
  return toSrgb([compress(red), compress(green), compress(blue)]);
}

function aboveWater(direction: Triple, sunStrength: number): Triple {
  const [x, y, z] = direction;
  const sunAngle = Math.acos(Math.min(1, dot(direction, SUN)));
  const sunward = smoothstep(2.1, 0.1, sunAngle);
  const height = y ** 0.6;
  let color = mix(gradient(FAR_SKY, height), gradient(SUNWARD_SKY, height), sunward);
  color = addScaled(color, [1.2, 0.55, 0.12], Math.exp(-sunAngle * 6));
  color = overlayClouds(color, direction, sunAngle);
  const disc = smoothstep(SUN_RADIUS * 1.15, SUN_RADIUS * 0.75, sunAngle);
  color = addScaled(color, [185, 125, 58], disc * sunStrength);
  if (y < 0.35) color = overlayMountains(color, normalize([x, 0, z]), y, sunAngle);
  color = addScaled(color, [0.5, 0.17, 0.03], Math.exp(-sunAngle * 7));
  return addScaled(color, [4, 2.4, 0.9], Math.exp(-sunAngle * 30));
}

function overlayClouds(sky: Triple, [x, y, z]: Triple, sunAngle: number): Triple {
  // A curved ceiling, so that clouds shrink towards the horizon but stay resolvable.
  const distance = 1.9 / (y + 0.16);
  const u = (x * -SUN[2] + z * SUN[0]) * distance * 0.75;
  const v = (x * SUN[0] + z * SUN[2]) * distance;
  const clearing = 0.3 * smoothstep(0.2, 0.03, sunAngle);
  const cover = 0.3 * noise(u * 0.35 + 0.5, v * 0.35 + 0.3, 5) - clearing - 0.04;
  const horizonFade = smoothstep(0.04, 0.26, y);
  const glow = Math.exp(-sunAngle * 1.5);
  const lit = mix([1.1, 0.52, 0.38], [2.6, 1.2, 0.3], glow);

  const wisps = fractal(u * 0.5 + 0.5 * noise(u * 0.6, v * 0.6, 6), v * 1.8, 7, 6);
  const veiled = mix(sky, lit, 0.28 * smoothstep(0, 0.7, wisps) * horizonFade);

  const density = fractal(u, v, 3, 7) + cover;
  if (density <= 0) return veiled;
  const slope = fractal(u, v, 3, 5) - fractal(u, v + 0.11, 3, 5);
  const light = smoothstep(-0.35, 1.1, 0.72 + slope * 2.8 - density * 1.5);
  const shade = mix([0.17, 0.15, 0.27], [0.55, 0.22, 0.17], glow);
  return mix(veiled, mix(shade, lit, light ** 1.5), smoothstep(0, 0.26, density) * horizonFade);
}

function overlayMountains(sky: Triple, heading: Triple, y: number, sunAngle: number): Triple {
  const [x, , z] = heading;
  const pass = lerp(0.62, 1, smoothstep(1, 0.86, dot(heading, SUN)));
  const air = mix([0.36, 0.27, 0.44], [1.3, 0.46, 0.15], smoothstep(1.5, 0, sunAngle) ** 2);
  let color = sky;
  for (const [index, { height, frequency, haze }] of RANGES.entries()) {
    let ridge = height * pass * (0.3 + peaks(x * frequency, z * frequency, 20 + index * 10));
    const isShore = index === RANGES.length - 1;
    if (isShore) ridge += 0.005 * Math.abs(noise(x * 110, z * 110, 9));
    if (y > ridge + 0.001) continue;
    const mist = (1 - saturate(y / ridge)) ** 1.5;
    const rock = mix([0.012, 0.018, 0.04], air, haze + mist * (isShore ? 0.07 : 0.22));
    color = mix(color, rock, smoothstep(0.001, -0.001, y - ridge));
  }
  return color;
}

/** Noise folded into sharp summits, from about 0 to 1. */
function peaks(x: number, z: number, seed: number): number {
  let sum = 0;
  for (let octave = 0; octave < 6; octave++) {
    const size = 2.1 ** octave;
    sum += 0.52 * 0.46 ** octave * (1 - 1.7 * Math.abs(noise(x * size, z * size, seed + octave)));
  }
  return Math.max(0, sum);
}

function lake([x, y, z]: Triple): Triple {
  const down = -y;
  const distance = 1 / (down + 0.03);
  const u = (x * -SUN[2] + z * SUN[0]) * distance;
  const v = (x * SUN[0] + z * SUN[2]) * distance;
  const swell = 0.065 * down * smoothstep(0, 0.06, down) * lerp(1, 0.5, down);
  const tilt = fractal(u * 2.2, v * 6, 11, 2) * swell * 2.2;
  const sway = noise(u * 3, v * 7, 12) * swell * 0.5;
  const mirrored = aboveWater(normalize([x + sway, Math.abs(down + tilt), z + sway]), 0.02);
  // More than real water reflects, which would leave the lower half nearly black.
  const reflectance = lerp(0.16, 0.82, (1 - down) ** 3);
  return addScaled(scale(mirrored, reflectance), [0.008, 0.028, 0.048], 1 - reflectance);
}
