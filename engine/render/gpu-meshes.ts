import { mut, resource } from '../ecs/index.ts';
import { type Mesh, Meshes } from '../mesh/index.ts';
import { RenderDevice } from './gpu.ts';
import { GpuAssets } from './gpu-assets.ts';

const VERTEX_FLOATS = 8;

/** A mesh's vertices, then the slot of each instance. They match `Vertex` in view.wgsl. */
export const VERTEX_BUFFERS: GPUVertexBufferLayout[] = [
  {
    arrayStride: VERTEX_FLOATS * 4,
    attributes: [
      { shaderLocation: 0, offset: 0, format: 'float32x3' },
      { shaderLocation: 1, offset: 12, format: 'float32x3' },
      { shaderLocation: 2, offset: 24, format: 'float32x2' },
    ],
  },
  {
    arrayStride: 4,
    stepMode: 'instance',
    attributes: [{ shaderLocation: 3, offset: 0, format: 'uint32' }],
  },
];

interface GpuMesh {
  /** The vertices, then the indices. */
  readonly buffer: GPUBuffer;
  readonly indexOffset: number;
  readonly indexCount: number;
  destroy(): void;
}

function upload(
  device: GPUDevice,
  { positions, normals, uvs, indices }: Mesh,
): GpuMesh | undefined {
  if (indices.length === 0) return undefined;
  const vertices = new Float32Array((positions.length / 3) * VERTEX_FLOATS);
  for (let vertex = 0; vertex * 3 < positions.length; vertex++) {
    const at = vertex * VERTEX_FLOATS;
    vertices.set(positions.subarray(vertex * 3, vertex * 3 + 3), at);
    vertices.set(normals.subarray(vertex * 3, vertex * 3 + 3), at + 3);
    vertices.set(uvs.subarray(vertex * 2, vertex * 2 + 2), at + 6);
  }
  const buffer = device.createBuffer({
    label: 'mesh',
    size: vertices.byteLength + indices.byteLength,
    usage: GPUBufferUsage.VERTEX | GPUBufferUsage.INDEX | GPUBufferUsage.COPY_DST,
  });
  device.queue.writeBuffer(buffer, 0, vertices);
  device.queue.writeBuffer(buffer, vertices.byteLength, indices as Uint32Array<ArrayBuffer>);
  const destroy = (): void => buffer.destroy();
  return { buffer, indexOffset: vertices.byteLength, indexCount: indices.length, destroy };
}

export type GpuMeshCache = GpuAssets<Mesh, GpuMesh>;

export const GpuMeshes = resource('GpuMeshes', (world): GpuMeshCache => {
  const { device } = world.resource(mut(RenderDevice));
  return new GpuAssets(world.resource(mut(Meshes)), (mesh) => upload(device, mesh));
});
