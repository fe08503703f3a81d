import { mut, resource } from '../ecs/index.ts';
import type { Mat4 } from '../math/index.ts';
import { type Gpu, RenderDevice } from './gpu.ts';

const VIEW_FLOATS = 24;

/** The uniforms of each pass in a frame, which match `View` in view.wgsl. */
export class ViewUniforms {
  readonly layout: GPUBindGroupLayout;
  readonly #gpu: Gpu;
  readonly #pool: { buffer: GPUBuffer; group: GPUBindGroup }[] = [];
  readonly #floats = new Float32Array(VIEW_FLOATS);
  #used = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.layout = gpu.bindGroupLayout({ buffer: {} });
  }

  beginFrame(time: number): void {
    this.#used = 0;
    this.#floats[20] = time;
  }

  /** A bind group that holds until the end of the frame. */
  next(clipFromWorld: Mat4, eye: readonly number[]): GPUBindGroup {
    const { device } = this.#gpu;
    if (this.#used === this.#pool.length) {
      const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
      const buffer = device.createBuffer({ label: 'view', size: VIEW_FLOATS * 4, usage });
      this.#pool.push({ buffer, group: this.#gpu.bindGroup(this.layout, [{ buffer }]) });
    }
    const { buffer, group } = this.#pool[this.#used++];
    this.#floats.set(clipFromWorld.elements);
    this.#floats.set(eye, 16);
    device.queue.writeBuffer(buffer, 0, this.#floats);
    return group;
  }
}

export const Views = resource(
  'Views',
  (world) => new ViewUniforms(world.resource(mut(RenderDevice))),
);
