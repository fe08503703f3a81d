import type { Assets, Handle } from '../asset/index.ts';
import { Mesh } from '../mesh/index.ts';
import type { Atlas, GlyphRun } from './atlas.ts';
import type { PlacedCluster } from './layout.ts';

/** All that a text's mesh depends on. */
export interface Shape extends GlyphRun {
  readonly clusters: readonly PlacedCluster[];
  readonly size: number;
  /** Where the top left of the text is, from its entity. */
  readonly left: number;
  readonly top: number;
}

export interface TextMesh extends Shape {
  readonly key: string;
  users: number;
  handle?: Handle<Mesh>;
}

/** A quad for each glyph. text.wgsl says what its vertices hold. */
function quadsOf(shape: Shape, atlas: Atlas): Mesh {
  const [positions, uvs, colors, secondUvs, indices]: number[][] = [[], [], [], [], []];
  for (const { cluster, x: penX, y: penY } of shape.clusters) {
    const glyph = atlas.find(shape, cluster);
    if (!glyph) continue;
    const { x, y, width, height, originX, originY, pixels, isColored } = glyph;
    const unit = shape.size / pixels;
    const first = positions.length / 3;
    for (let corner = 0; corner < 4; corner++) {
      const [across, down] = [(corner & 1) * width, (corner >> 1) * height];
      positions.push(
        shape.left + penX + (across - originX) * unit,
        shape.top - penY - (down - originY) * unit,
        0,
      );
      uvs.push(x + across, y + down);
      colors.push(x + 0.5, y + 0.5, x + width - 0.5, y + height - 0.5);
      secondUvs.push(+isColored, 0);
    }
    indices.push(first, first + 2, first + 1, first + 1, first + 2, first + 3);
  }
  const normals = new Float32Array(positions.length);
  return new Mesh({ positions, normals, uvs, colors, secondUvs, indices });
}

/** A mesh for each different text, so that texts which are alike make one draw. */
export class TextMeshes {
  readonly #meshes: Assets<Mesh>;
  readonly #atlas: Atlas;
  readonly #byKey = new Map<string, TextMesh>();
  readonly #unbuilt = new Set<TextMesh>();
  #hasChanged = false;

  constructor(meshes: Assets<Mesh>, atlas: Atlas) {
    this.#meshes = meshes;
    this.#atlas = atlas;
  }

  /** A new one has no handle until `build`. */
  acquire(key: string, shape: Shape): TextMesh {
    let mesh = this.#byKey.get(key);
    if (!mesh) {
      this.#byKey.set(key, (mesh = { ...shape, key, users: 0 }));
      this.#unbuilt.add(mesh);
      this.#hasChanged = true;
    }
    mesh.users++;
    return mesh;
  }

  release(mesh: TextMesh | undefined): void {
    if (!mesh || --mesh.users > 0) return;
    this.#byKey.delete(mesh.key);
    this.#unbuilt.delete(mesh);
    this.#hasChanged = true;
    if (mesh.handle) this.#meshes.remove(mesh.handle);
  }

  /** Makes the new meshes, and remakes the others if their glyphs had to move. */
  build(): void {
    if (!this.#hasChanged) return;
    const hasMoved = this.#atlas.admit([...this.#unbuilt], () => this.#byKey.values());
    for (const mesh of hasMoved ? this.#byKey.values() : this.#unbuilt) {
      const quads = quadsOf(mesh, this.#atlas);
      if (mesh.handle) this.#meshes.set(mesh.handle, quads);
      else mesh.handle = this.#meshes.add(quads);
    }
    this.#unbuilt.clear();
    this.#hasChanged = false;
  }
}
