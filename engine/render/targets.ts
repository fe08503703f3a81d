import { Blitter } from './blit.ts';
import { DEPTH_FORMAT, type Gpu } from './gpu.ts';

interface Attachment {
  readonly texture: GPUTexture;
  readonly view: GPUTextureView;
}

/** The canvas, and the textures of its size that passes need beside it. */
export class Targets {
  readonly #gpu: Gpu;
  readonly #context: GPUCanvasContext;
  readonly #attachments = new Map<string, Attachment>();
  readonly #compositor: Blitter;

  constructor(gpu: Gpu, canvas: HTMLCanvasElement) {
    const context = canvas.getContext('webgpu');
    if (!context) throw new Error('This canvas is already used for 2D or WebGL. Use a fresh one.');
    const { device, canvasFormat: format, colorFormat } = gpu;
    context.configure({ device, format, viewFormats: [colorFormat], alphaMode: 'opaque' });
    this.#gpu = gpu;
    this.#context = context;
    this.#compositor = new Blitter(gpu, colorFormat, 'copy');
  }

  /**
   * Runs one camera's pass aside, then lays it over the canvas. Resolving samples straight into the
   * canvas would save a copy, but some drivers then skip the sRGB encoding.
   */
  drawLayer(
    encoder: GPUCommandEncoder,
    samples: number,
    clearValue: GPUColor,
    draw: (pass: GPURenderPassEncoder) => void,
  ): void {
    const format = this.#gpu.colorFormat;
    const canvas = this.#context.getCurrentTexture().createView({ format });
    const result = this.#attachment(format, 1);
    const views =
      samples === 1
        ? ({ view: result, storeOp: 'store' } as const)
        : ({
            view: this.#attachment(format, samples),
            resolveTarget: result,
            storeOp: 'discard',
          } as const);
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ ...views, loadOp: 'clear', clearValue }],
      depthStencilAttachment: {
        view: this.#attachment(DEPTH_FORMAT, samples),
        depthClearValue: 0,
        depthLoadOp: 'clear',
        depthStoreOp: 'discard',
      },
    });
    draw(pass);
    pass.end();
    this.#compositor.draw(encoder, result, canvas);
  }

  release(): void {
    this.#context.unconfigure();
  }

  #attachment(format: GPUTextureFormat, sampleCount: number): GPUTextureView {
    const { width, height } = this.#context.canvas;
    const key = `${format} ×${sampleCount}`;
    const known = this.#attachments.get(key);
    if (known?.texture.width === width && known.texture.height === height) return known.view;
    known?.texture.destroy();
    const { RENDER_ATTACHMENT, TEXTURE_BINDING } = GPUTextureUsage;
    const texture = this.#gpu.device.createTexture({
      label: key,
      size: [width, height],
      format,
      sampleCount,
      usage: RENDER_ATTACHMENT | (sampleCount === 1 ? TEXTURE_BINDING : 0),
    });
    const view = texture.createView();
    this.#attachments.set(key, { texture, view });
    return view;
  }
}
