import {
  component,
  f32,
  type FloatLanes,
  i32,
  IntLanes,
  type Kernel,
  kernel,
  mut,
  Random,
  sharedArray,
  Vec3,
  vec3,
  type Vec3Lanes,
  workerPool,
  World,
} from 'covey/ecs';
import type { Suite, Trial } from '../suite.ts';

const POINTS = 16_383;
const PLANES = 4_095;

interface Plane {
  readonly normal: Vec3;
  readonly offset: number;
}

/** Small whole numbers, so that 32-bit and 64-bit arithmetic agree exactly. */
function scene(): { points: Vec3[]; planes: Plane[] } {
  const random = new Random(1);
  const whole = (): number => random.int(-100, 100);
  const vector = (): Vec3 => new Vec3(whole(), whole(), whole());
  return {
    points: Array.from({ length: POINTS }, vector),
    planes: Array.from({ length: PLANES }, () => ({ normal: vector(), offset: whole() })),
  };
}

const Point = component('Point', { at: vec3(), behind: i32() });

const params = { point: mut(Point), planes: sharedArray({ normal: vec3(), offset: f32() }) };

function countPlanes(
  dot: (a: Vec3Lanes, b: Vec3Lanes) => FloatLanes,
): Kernel<{ planes?: Plane[] }> {
  return kernel('countPlanes', params, ({ point, planes }) => {
    point.behind = planes.fold(IntLanes.of(0), (count, { normal, offset }) =>
      count.add(dot(normal, point.at).lt(offset).toInt()),
    );
  });
}

const fused = countPlanes((a, b) => a.z.mulAdd(b.z, a.y.mulAdd(b.y, a.x.mul(b.x))));
const unfused = countPlanes((a, b) => a.dot(b));

async function covey(threads: number, count = fused): Promise<Trial> {
  workerPool.resize(threads - 1);
  if ((await workerPool.start()) !== threads - 1) throw new Error('The workers did not start.');
  const { points, planes } = scene();
  const world = new World();
  world.spawnBatch(points.map((at) => Point({ at })));
  const all = world.query(mut(Point));
  return {
    step: () => all.run(count, { planes }),
    checksum: () => [...all].reduce((total, [point]) => total + point.behind, 0),
  };
}

/** Typed arrays and no branch, which random planes would keep mispredicting. */
function scalar(): Trial {
  const { points, planes } = scene();
  const [nx, ny, nz] = (['x', 'y', 'z'] as const).map((axis) =>
    Float32Array.from(planes, ({ normal }) => normal[axis]),
  );
  const offsets = Float32Array.from(planes, ({ offset }) => offset);
  const behind = new Int32Array(POINTS);
  const countFor = ({ x, y, z }: Vec3): number => {
    let count = 0;
    for (let at = 0; at < PLANES; at++)
      count += +(nx[at] * x + ny[at] * y + nz[at] * z < offsets[at]);
    return count;
  };
  return {
    step: () => points.forEach((point, at) => (behind[at] = countFor(point))),
    checksum: () => behind.reduce((total, count) => total + count, 0),
  };
}

export const planes: Suite = {
  name: 'planes',
  work: 'count, for each of 16,383 points, how many of 4,095 planes it is behind',
  items: POINTS * PLANES,
  unit: 'test',
  contenders: {
    'Covey kernel, 1 thread': () => covey(1),
    'Covey kernel, 2 threads': () => covey(2),
    'Covey, 1 thread, no mulAdd': () => covey(1, unfused),
    'scalar TypeScript': scalar,
  },
  targets: [
    { contender: 'Covey kernel, 1 thread', peer: 'scalar TypeScript', times: 8 },
    { contender: 'Covey kernel, 2 threads', peer: 'Covey kernel, 1 thread', times: 1.6 },
  ],
};
