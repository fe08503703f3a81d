import { resource } from '../ecs/index.ts';
import { webGpu } from '../platform/index.ts';

export const DEPTH_FORMAT = 'depth32float';

/** The device and the canvas's formats. */
export class Gpu {
  readonly device: GPUDevice;
  readonly canvasFormat: GPUTextureFormat;
  /** The canvas format's sRGB twin: shaders and blending work in linear light, and the GPU encodes. */
  readonly colorFormat: GPUTextureFormat;
  /** This frame's figures so far. */
  counts = { drawCalls: 0, instances: 0, uploadedBytes: 0 };

  constructor(device: GPUDevice, canvasFormat: GPUTextureFormat) {
    this.device = device;
    this.canvasFormat = canvasFormat;
    this.colorFormat = `${canvasFormat}-srgb` as GPUTextureFormat;
  }

  bindGroup(layout: GPUBindGroupLayout, resources: readonly GPUBindingResource[]): GPUBindGroup {
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    return this.device.createBindGroup({ layout, entries });
  }

  /** A layout whose bindings are numbered in order and seen by both stages. */
  bindGroupLayout(
    ...bindings: Omit<GPUBindGroupLayoutEntry, 'binding' | 'visibility'>[]
  ): GPUBindGroupLayout {
    const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
    const entries = bindings.map((entry, binding) => ({ binding, visibility, ...entry }));
    return this.device.createBindGroupLayout({ entries });
  }
}

export const RenderDevice = resource<Gpu>('RenderDevice');

export function namedError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name });
}

export async function requestGpu(): Promise<Gpu> {
  const gpu = webGpu();
  const adapter = await gpu?.requestAdapter();
  if (!gpu || !adapter) {
    throw namedError(
      'WebGpuUnavailableError',
      'WebGPU is not available. Use a browser that has it, on a page served over HTTPS or from localhost.',
    );
  }
  return new Gpu(await adapter.requestDevice(), gpu.getPreferredCanvasFormat());
}
