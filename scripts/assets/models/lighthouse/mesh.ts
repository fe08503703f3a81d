import type { Document, Material, Mesh } from '@gltf-transform/core';
import { faceNormal, type Shape, triangles } from '../shape.ts';
import { type Vertex, writePrimitive, xyz } from '../write.ts';
import type { MaterialName } from './materials.ts';
import type { Piece } from './pieces.ts';
import { CHART_WIDTH } from './sea.ts';

function vertices(shape: Shape): Vertex[] {
  return shape.faces.flatMap((face) =>
    triangles(face)
      .flat()
      .map((corner) => {
        const point = shape.points[corner];
        return {
          POSITION: xyz(point),
          NORMAL: xyz(faceNormal(shape, face)),
          // Only the sea reads these, but with one vertex layout the meshes can share pipelines.
          TEXCOORD_0: [0.5 + point.x / CHART_WIDTH, 0.5 + point.z / CHART_WIDTH],
        };
      }),
  );
}

/** A flat-shaded mesh with one primitive for each material that it uses. */
export function writeMesh(
  document: Document,
  materials: Record<MaterialName, Material>,
  name: string,
  pieces: readonly Piece[],
): Mesh {
  const mesh = document.createMesh(name);
  for (const material of new Set(pieces.map(([material]) => material))) {
    const corners = pieces.flatMap(([own, shape]) => (own === material ? vertices(shape) : []));
    mesh.addPrimitive(writePrimitive(document, corners).setMaterial(materials[material]));
  }
  return mesh;
}
