import type { Mesh, Vec3 } from 'covey';

export type Reshape = (point: Vec3) => Vec3;

/** Every part has all three, in this order, so that one list of weights suits them all. */
export const TARGETS = ['rays', 'smile', 'blink'];

export const reshaped = (mesh: Mesh, reshape: Reshape): Mesh =>
  mesh.with({
    positions: mesh
      .points()
      .map(reshape)
      .flatMap(({ x, y, z }) => [x, y, z]),
  });

// #region targets
export function morphable(mesh: Mesh, shapes: Record<string, Reshape>): Mesh {
  const morphTargets = TARGETS.map((name) => {
    const { positions, normals } = shapes[name]
      ? reshaped(mesh, shapes[name])
      : mesh;
    return {
      name,
      positions: positions.map((value, at) => value - mesh.positions[at]),
      normals: normals.map((value, at) => value - mesh.normals[at]),
    };
  });
  return mesh.with({ morphTargets });
}
// #endregion
