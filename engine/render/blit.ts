import code from './blit.wgsl?raw';
import type { Gpu } from './gpu.ts';

const OVER: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };

/** Blending for colours that have been multiplied by their alpha. */
export const PREMULTIPLIED: GPUBlendState = { color: OVER, alpha: OVER };

/** Draws one texture over the whole of another. */
export class Blitter {
  readonly #gpu: Gpu;
  readonly #layout: GPUBindGroupLayout;
  readonly #sampler: GPUSampler;
  readonly #pipeline: GPURenderPipeline;

  constructor(gpu: Gpu, format: GPUTextureFormat, entryPoint: 'copy' | 'premultiply') {
    const { device } = gpu;
    const module = device.createShaderModule({ label: 'blit', code });
    this.#gpu = gpu;
    this.#layout = gpu.bindGroupLayout({ texture: {} }, { sampler: {} });
    this.#sampler = device.createSampler({ minFilter: 'linear', magFilter: 'linear' });
    this.#pipeline = device.createRenderPipeline({
      layout: device.createPipelineLayout({ bindGroupLayouts: [this.#layout] }),
      vertex: { module },
      fragment: { module, entryPoint, targets: [{ format, blend: PREMULTIPLIED }] },
    });
  }

  draw(encoder: GPUCommandEncoder, source: GPUTextureView, target: GPUTextureView): void {
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: target, loadOp: 'load', storeOp: 'store' }],
    });
    pass.setPipeline(this.#pipeline);
    pass.setBindGroup(0, this.#gpu.bindGroup(this.#layout, [source, this.#sampler]));
    pass.draw(3);
    pass.end();
  }
}
