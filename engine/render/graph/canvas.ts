import { type Entity, resource } from '../../ecs/index.ts';
import type { Surface } from '../../window/index.ts';
import { type Gpu, SDR_FORMAT } from '../gpu/gpu.ts';
import type { EffectPainter, Target } from '../shader/fullscreen.ts';
import source from './output.wgsl?raw';

/** A window's canvas, as something to draw on. */
export class CanvasOutput {
  /** Whether anything has been drawn on it in this frame. */
  isDrawn = false;
  readonly #gpu: Gpu;
  readonly #surface: Surface;
  readonly #context: GPUCanvasContext;
  readonly #format: GPUTextureFormat;
  #isTransparent: boolean | undefined;

  constructor(gpu: Gpu, surface: Surface) {
    const context = surface.canvas.getContext('webgpu');
    if (!context) throw new Error('This canvas is already used for 2D or WebGL. Use a fresh one.');
    this.#gpu = gpu;
    this.#surface = surface;
    this.#context = context;
    this.#format = `${gpu.canvasFormat}-srgb` as GPUTextureFormat;
    this.begin();
  }

  /** Cameras of a transparent window draw aside, since the page wants its alpha applied differently. */
  get target(): Target {
    const { canvas, entity } = this.#surface;
    const size = [canvas.width, canvas.height];
    return this.#isTransparent
      ? this.#gpu.scratch.texture(`window ${entity}`, size, SDR_FORMAT)
      : this.#screen;
  }

  get #screen(): Target {
    const format = this.#format;
    return { view: this.#context.getCurrentTexture().createView({ format }), format };
  }

  begin(): void {
    this.isDrawn = false;
    if (this.#isTransparent === this.#surface.isTransparent) return;
    this.#isTransparent = this.#surface.isTransparent;
    const { device, canvasFormat: format } = this.#gpu;
    const alphaMode = this.#isTransparent ? 'premultiplied' : 'opaque';
    this.#context.configure({ device, format, viewFormats: [this.#format], alphaMode });
  }

  /** Readies it for its first camera, which may cover only a part. Returns whether to keep what it holds. */
  prepare(encoder: GPUCommandEncoder): boolean {
    const keep = this.isDrawn || this.#isTransparent === true;
    if (keep && !this.isDrawn) this.#clear(encoder);
    this.isDrawn = true;
    return keep;
  }

  finish(painter: EffectPainter): void {
    if (this.#surface.isHidden || (this.isDrawn && !this.#isTransparent)) return;
    this.#gpu.submit((encoder) => {
      // Otherwise the last camera's final picture would stay on screen.
      if (!this.isDrawn) this.#clear(encoder);
      if (!this.#isTransparent) return;
      const effect = { source, entryPoint: 'output_to_page' };
      painter.paint(encoder, effect, [['texture', this.target.view]], this.#screen);
    });
  }

  release(): void {
    this.#context.unconfigure();
  }

  #clear(encoder: GPUCommandEncoder): void {
    const { view } = this.target;
    const clearValue = [0, 0, 0, this.#isTransparent ? 0 : 1];
    encoder
      .beginRenderPass({
        colorAttachments: [{ view, clearValue, loadOp: 'clear', storeOp: 'store' }],
      })
      .end();
  }
}

/** By window. The primary one is under undefined. */
export const Canvases = resource('Canvases', () => new Map<Entity | undefined, CanvasOutput>());
