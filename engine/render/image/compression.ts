import { mut, resource } from '../../ecs/index.ts';
import { RenderDevice } from '../gpu/gpu.ts';

/** The families of block compression that a GPU reads. */
interface Families {
  /** BC1 to BC7, which desktop GPUs have. */
  readonly bc: boolean;
  /** ETC2 and EAC, which phones have. */
  readonly etc2: boolean;
  /** ASTC without HDR, which phones have. */
  readonly astc: boolean;
}

/**
 * Which kinds of compressed KTX2 file this GPU can draw. Every WebGPU device has BC, or both ETC2 and
 * ASTC, so two files are enough. It can be read from `Startup` on, in an app that draws.
 *
 * @example
 * const setup = system('setup', { assets: AssetServer, has: TextureCompression }, ({ assets, has }) => {
 *   assets.load(Images, has.bc ? 'assets/tiles-bc1.ktx2' : 'assets/tiles-etc2.ktx2');
 * });
 */
export const TextureCompression = resource('TextureCompression', (world): Families => {
  const gpu = world.resource(mut(RenderDevice));
  return { bc: gpu.reads('bc'), etc2: gpu.reads('etc2'), astc: gpu.reads('astc') };
});
