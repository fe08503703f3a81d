import { mut, resource } from '../../ecs/index.ts';
import { PREMULTIPLIED } from '../gpu/blending.ts';
import type { Gpu } from '../gpu/gpu.ts';
import { GpuImages } from '../image/gpu-images.ts';
import { Painter, type Target } from '../shader/fullscreen.ts';
import source from './output.wgsl?raw';
import type { View } from './view.ts';

/** The canvas, as something to draw on. */
export class CanvasOutput {
  /** Whether anything has been drawn on it in this frame. */
  isDrawn = false;
  readonly #context: GPUCanvasContext;
  readonly #format: GPUTextureFormat;

  constructor({ device, canvasFormat: format }: Gpu, canvas: HTMLCanvasElement) {
    const context = canvas.getContext('webgpu');
    if (!context) throw new Error('This canvas is already used for 2D or WebGL. Use a fresh one.');
    this.#context = context;
    this.#format = `${format}-srgb` as GPUTextureFormat;
    context.configure({ device, format, viewFormats: [this.#format], alphaMode: 'opaque' });
  }

  get target(): Target {
    const format = this.#format;
    return { view: this.#context.getCurrentTexture().createView({ format }), format };
  }

  clear(encoder: GPUCommandEncoder): void {
    const { view } = this.target;
    const clearValue = [0, 0, 0, 1];
    encoder
      .beginRenderPass({
        colorAttachments: [{ view, clearValue, loadOp: 'clear', storeOp: 'store' }],
      })
      .end();
  }

  release(): void {
    this.#context.unconfigure();
  }
}

export const Canvas = resource<CanvasOutput>('Canvas');

/**
 * Lays a view's picture on its target. Drawing aside first lets a camera see its own target, and
 * resolving samples straight into the canvas makes some drivers skip the sRGB encoding.
 */
export function output(view: View): void {
  const { world, encoder, gpu, area, picture } = view;
  const { clear, target, deband } = view.output;
  const images = world.resource(mut(GpuImages));
  const image = images.get(target, 'color');
  if (target && !image) return;
  const canvas = world.resource(mut(Canvas));
  world.resource(mut(Painter)).paint(
    encoder,
    { source, entryPoint: deband ? 'output_debanded' : 'output' },
    [
      ['texture', picture.view],
      ['sampler', gpu.sampler({})],
    ],
    image ? { view: image.top, format: image.texture.format } : canvas.target,
    {
      blend: clear ? undefined : PREMULTIPLIED,
      keep: image !== undefined || canvas.isDrawn,
      setUp: (pass) => pass.setViewport(area.x, area.y, area.width, area.height, 0, 1),
    },
  );
  if (target) images.finishDrawing(encoder, target);
  else canvas.isDrawn = true;
}
