import { Vec3 } from '../math/index.ts';
import { checkSizes, SEGMENTS, sweep } from './dimensions.ts';
import { Mesh } from './mesh.ts';

interface Vertex {
  readonly position: Vec3;
  readonly normal: Vec3;
}

/** Rows of vertices from top to bottom, each from left to right, as seen from outside. */
type Patch = readonly (readonly Vertex[])[];

function fromPatches(patches: readonly Patch[]): Mesh {
  const data = { positions: [], normals: [], uvs: [], indices: [] } as Record<
    'positions' | 'normals' | 'uvs' | 'indices',
    number[]
  >;
  for (const rows of patches) {
    rows.forEach((vertices, row) =>
      vertices.forEach(({ position, normal }, column) => {
        const here = data.positions.length / 3;
        const above = here - vertices.length;
        data.positions.push(position.x, position.y, position.z);
        data.normals.push(normal.x, normal.y, normal.z);
        data.uvs.push(column / (vertices.length - 1), row / (rows.length - 1));
        if (row && column) data.indices.push(above - 1, here - 1, here, above - 1, here, above);
      }),
    );
  }
  return new Mesh(data);
}

/** A point of an outline: its distance from the Y axis, its height, and its normal's tilt upwards. */
type ProfilePoint = readonly [radius: number, y: number, tilt: number];

/** Spins an outline, given from the top down, around the Y axis. */
function revolve(profile: readonly ProfilePoint[]): Patch {
  return profile.map(([radius, y, tilt]) =>
    sweep(0, 2 * Math.PI, SEGMENTS).map((angle) => {
      const outward = new Vec3(Math.sin(angle), 0, Math.cos(angle));
      return {
        position: outward.scale(radius).add(Vec3.Y.scale(y)),
        normal: outward.scale(Math.cos(tilt)).add(Vec3.Y.scale(Math.sin(tilt))),
      };
    }),
  );
}

/** A box, centred on the origin. */
export function cuboid(width = 1, height = 1, depth = 1): Mesh {
  checkSizes('cuboid', { width, height, depth });
  const normals = [Vec3.X, Vec3.Y, Vec3.Z].flatMap((axis) => [axis.scale(1), axis.scale(-1)]);
  return fromPatches(
    normals.map((normal) => {
      const up = normal.y ? Vec3.Z.scale(-normal.y) : Vec3.Y;
      const right = up.cross(normal);
      return [1, -1].map((v) =>
        [-1, 1].map((u) => {
          const { x, y, z } = normal.add(right.scale(u)).add(up.scale(v)).scale(0.5);
          return { position: new Vec3(x * width, y * height, z * depth), normal };
        }),
      );
    }),
  );
}

/** A ball, centred on the origin. */
export function sphere(radius = 0.5): Mesh {
  checkSizes('sphere', { radius });
  const tilts = sweep(Math.PI / 2, -Math.PI / 2, SEGMENTS / 2);
  return fromPatches([
    revolve(tilts.map((tilt) => [radius * Math.cos(tilt), radius * Math.sin(tilt), tilt])),
  ]);
}

/** A cylinder standing along Y, centred on the origin. */
export function cylinder(radius = 0.5, height = 1): Mesh {
  checkSizes('cylinder', { radius, height });
  const [top, up] = [height / 2, Math.PI / 2];
  // prettier-ignore
  return fromPatches([
    revolve([[0, top, up], [radius, top, up]]),
    revolve([[radius, top, 0], [radius, -top, 0]]),
    revolve([[radius, -top, -up], [0, -top, -up]]),
  ]);
}

/** A doughnut lying flat around the Y axis. `radius` reaches the middle of the tube. */
export function torus(radius = 0.75, tubeRadius = 0.25): Mesh {
  checkSizes('torus', { radius, tubeRadius });
  const tilts = sweep(Math.PI, -Math.PI, SEGMENTS / 4);
  return fromPatches([
    revolve(
      tilts.map((tilt) => [
        radius + tubeRadius * Math.cos(tilt),
        tubeRadius * Math.sin(tilt),
        tilt,
      ]),
    ),
  ]);
}
