import type { GpuMesh } from '../mesh/gpu-meshes.ts';
import { shareALayer } from '../visibility/components.ts';
import { PLANE_COUNT, type Sight } from '../visibility/sight.ts';
import { type Batch, RANGED, SHADOWLESS, SIZED, UNCULLED } from './batches.ts';
import { type Instances, STYLE, TRANSFORM_WORDS } from './instances.ts';

/** A centre, then half of each side, as in a mesh's box. */
const sizedBox = new Float32Array(6);

function boxOfSized({ styles: { floats } }: Instances, slot: number): Float32Array {
  for (let axis = 0; axis < 2; axis++) {
    const size = floats[slot * STYLE.words + STYLE.size + axis];
    sizedBox[axis] = -size * floats[slot * STYLE.words + STYLE.anchor + axis];
    sizedBox[3 + axis] = Math.abs(size) / 2;
  }
  return sizedBox;
}

/** Whether any of a batch's instances could be in sight. */
export function concerns({ layers, flags }: Batch, sight: Sight): boolean {
  return shareALayer(layers, sight.layers) && !(sight.isLight && flags & SHADOWLESS);
}

/** Whether one instance of a batch is within its range and the frustum. gpu-culling.wgsl mirrors this. */
export function isInSight(
  instances: Instances,
  slot: number,
  flags: number,
  mesh: GpuMesh,
  sight: Sight,
): boolean {
  const m = instances.transforms.floats;
  const at = slot * TRANSFORM_WORDS;
  const x = m[at + 3];
  const y = m[at + 7];
  const z = m[at + 11];
  if (flags & RANGED) {
    const { eye, isLight } = sight;
    const distance = Math.hypot(x - eye.x, y - eye.y, z - eye.z);
    const range = slot * STYLE.words + STYLE.range;
    const styles = instances.styles.floats;
    // A shadow cannot fade, so it changes over halfway.
    const margin = isLight ? 0 : styles[range + 2] / 2;
    if (!(distance >= styles[range] - margin && distance < styles[range + 1] + margin))
      return false;
  }
  if (flags & UNCULLED || mesh.deforms) return true;

  const { planes } = sight;
  const reach = flags & SIZED ? instances.reaches[slot] : mesh.reach;
  const radius = Math.abs(instances.stretches[slot]) * reach;
  for (let side = 0; side < PLANE_COUNT * 4; side += 4) {
    const nx = planes[side];
    const ny = planes[side + 1];
    const nz = planes[side + 2];
    let inside = nx * x + ny * y + nz * z + planes[side + 3];
    if (inside >= radius) continue;
    if (inside < -radius) return false;
    // The sphere straddles this side, so the box decides: how far in is its innermost corner?
    const box = flags & SIZED ? boxOfSized(instances, slot) : mesh.box;
    for (let axis = 0; axis < 3; axis++) {
      const along = nx * m[at + axis] + ny * m[at + 4 + axis] + nz * m[at + 8 + axis];
      inside += along * box[axis] + Math.abs(along) * box[3 + axis];
    }
    // Written so that NaN is out of sight.
    if (!(inside >= 0)) return false;
  }
  return true;
}

/**
 * Appends those of a batch's slots that are in sight to `found`, which holds `count`, and returns the
 * new count. Spheres settle most of them here, with the planes in registers.
 */
export function cullBatch(
  instances: Instances,
  { first, size, flags }: Batch,
  mesh: GpuMesh,
  sight: Sight,
  found: Uint32Array,
  count: number,
): number {
  const { stretches, reaches } = instances;
  const { grouped } = instances.batches;
  const m = instances.transforms.floats;
  const isSized = (flags & SIZED) !== 0;
  const isPlain = !(flags & (RANGED | UNCULLED) || mesh.deforms);
  const p = sight.planes;
  // prettier-ignore
  const ax = p[0], ay = p[1], az = p[2], aw = p[3], bx = p[4], by = p[5], bz = p[6], bw = p[7],
    cx = p[8], cy = p[9], cz = p[10], cw = p[11], dx = p[12], dy = p[13], dz = p[14], dw = p[15],
    ex = p[16], ey = p[17], ez = p[18], ew = p[19], fx = p[20], fy = p[21], fz = p[22], fw = p[23];
  for (let at = first; at < first + size; at++) {
    const slot = grouped[at];
    if (isPlain) {
      const x = m[slot * TRANSFORM_WORDS + 3];
      const y = m[slot * TRANSFORM_WORDS + 7];
      const z = m[slot * TRANSFORM_WORDS + 11];
      const radius = Math.abs(stretches[slot]) * (isSized ? reaches[slot] : mesh.reach);
      const a = ax * x + ay * y + az * z + aw;
      const b = bx * x + by * y + bz * z + bw;
      const c = cx * x + cy * y + cz * z + cw;
      const d = dx * x + dy * y + dz * z + dw;
      if (a < -radius || b < -radius || c < -radius || d < -radius) continue;
      // prettier-ignore
      if (a >= radius && b >= radius && c >= radius && d >= radius &&
        ex * x + ey * y + ez * z + ew >= radius && fx * x + fy * y + fz * z + fw >= radius) {
        found[count++] = slot;
        continue;
      }
    }
    if (isInSight(instances, slot, flags, mesh, sight)) found[count++] = slot;
  }
  return count;
}
