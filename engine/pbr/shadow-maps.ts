import { Mat4, Vec3 } from '../math/index.ts';
import { DEPTH_FORMAT, type Gpu, type ViewUniforms } from '../render/index.ts';

export const MAX_SHADOW_LIGHTS = 4;
/** Anything closer to a light than this casts no shadow. */
export const SHADOW_NEAR = 0.05;
const SIZE = 1024;

/** For each face of a cube texture, in order: its right, up and outward directions. */
// prettier-ignore
const FACES = [
  [[0, 0, -1], [0, 1, 0], [1, 0, 0]],
  [[0, 0, 1], [0, 1, 0], [-1, 0, 0]],
  [[1, 0, 0], [0, 0, -1], [0, 1, 0]],
  [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
  [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  [[-1, 0, 0], [0, 1, 0], [0, 0, -1]],
];

/** A cube of depths around each point light that casts shadows. */
export class ShadowMaps {
  readonly sampler: GPUSampler;
  cubes: GPUTextureView;
  readonly #device: GPUDevice;
  readonly #views: ViewUniforms;
  #texture: GPUTexture;

  constructor({ device }: Gpu, views: ViewUniforms) {
    this.#device = device;
    this.#views = views;
    this.sampler = device.createSampler({
      compare: 'greater-equal',
      magFilter: 'linear',
      minFilter: 'linear',
    });
    // The shader needs something bound even when no light casts shadows.
    this.#texture = this.#createTexture(1, 1);
    this.cubes = this.#texture.createView({ dimension: 'cube-array' });
  }

  /** Cube faces are seen from inside, so `draw` must treat clockwise triangles as the front. */
  render(
    encoder: GPUCommandEncoder,
    lights: readonly Vec3[],
    draw: (pass: GPURenderPassEncoder) => void,
  ): void {
    if (lights.length === 0) return;
    if (this.#texture.width < SIZE || this.#texture.depthOrArrayLayers < lights.length * 6) {
      this.#texture.destroy();
      this.#texture = this.#createTexture(SIZE, lights.length);
      this.cubes = this.#texture.createView({ dimension: 'cube-array' });
    }
    const clipFromFace = Mat4.perspective(Math.PI / 2, 1, SHADOW_NEAR);
    lights.forEach((position, light) =>
      FACES.forEach((directions, face) => {
        const [right, up, outward] = directions.map((axis) => new Vec3(...axis));
        const faceFromWorld = Mat4.fromAxes(right, up, outward.scale(-1), position).inverse();
        if (!faceFromWorld) return;
        const view = this.#texture.createView({
          dimension: '2d',
          baseArrayLayer: light * 6 + face,
        });
        const pass = encoder.beginRenderPass({
          colorAttachments: [],
          depthStencilAttachment: {
            view,
            depthClearValue: 0,
            depthLoadOp: 'clear',
            depthStoreOp: 'store',
          },
        });
        const eye = [position.x, position.y, position.z, 1];
        pass.setBindGroup(0, this.#views.next(clipFromFace.mul(faceFromWorld), eye));
        draw(pass);
        pass.end();
      }),
    );
  }

  #createTexture(size: number, cubes: number): GPUTexture {
    return this.#device.createTexture({
      label: 'shadow maps',
      size: [size, size, cubes * 6],
      format: DEPTH_FORMAT,
      usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING,
    });
  }
}
