import type { Handle } from '../asset/index.ts';
import { mut, resource, type World } from '../ecs/index.ts';
import {
  Binding,
  channels,
  DEPTH_FORMAT,
  GpuAssets,
  type GpuMeshCache,
  GpuMeshes,
  type ImageAsset,
  Images,
  Instances,
  MaterialTable,
  type Phase,
  Pipelines,
  PREMULTIPLIED,
  RenderDevice,
  TextureMaker,
  VERTEX_BUFFERS,
  Views,
} from '../render/index.ts';
import { type ColorMaterial, ColorMaterials, DEFAULT_COLOR_MATERIAL } from './color-material.ts';
import { Camera2d } from './components.ts';
import source from './flat.wgsl?raw';

/** The size of `Instance` in flat.wgsl. */
const RECORD_WORDS = 20;

interface BoundImage {
  readonly group: GPUBindGroup;
  destroy(): void;
}

/** Draws sprites and 2D meshes together, from back to front. */
export class FlatPhase implements Phase {
  readonly camera = Camera2d;
  readonly instances: Instances;
  readonly materials: MaterialTable<ColorMaterial>;
  readonly #meshes: GpuMeshCache;
  readonly #images: GpuAssets<ImageAsset, BoundImage>;
  readonly #white: BoundImage | undefined;
  readonly #sampler: GPUSampler;
  readonly #scene: Binding;
  readonly #pipelines: Pipelines;

  constructor(world: World) {
    const gpu = world.resource(mut(RenderDevice));
    const { device } = gpu;
    this.instances = new Instances(gpu, RECORD_WORDS, true);
    this.materials = new MaterialTable(
      gpu,
      world.resource(mut(ColorMaterials)),
      DEFAULT_COLOR_MATERIAL,
      ({ color }) => channels(color),
    );
    this.#meshes = world.resource(mut(GpuMeshes));

    const imageLayout = gpu.bindGroupLayout({ texture: {} });
    const textures = new TextureMaker(gpu);
    const bind = (image: ImageAsset, handle?: Handle<ImageAsset>): BoundImage | undefined => {
      const texture = textures.make(image, handle?.path ?? 'An image');
      if (!texture) return undefined;
      const group = gpu.bindGroup(imageLayout, [texture.createView()]);
      return { group, destroy: () => texture.destroy() };
    };
    this.#images = new GpuAssets(world.resource(mut(Images)), bind);
    this.#white = bind({ width: 1, height: 1, data: new Uint8Array(4).fill(255) });
    const smooth = 'linear';
    this.#sampler = device.createSampler({
      magFilter: smooth,
      minFilter: smooth,
      mipmapFilter: smooth,
    });

    const storage = { buffer: { type: 'read-only-storage' } } as const;
    this.#scene = new Binding(gpu, gpu.bindGroupLayout(storage, storage, { sampler: {} }));
    const layout = device.createPipelineLayout({
      bindGroupLayouts: [world.resource(Views).layout, this.#scene.layout, imageLayout],
    });
    this.#pipelines = new Pipelines(gpu, source, (module, { samples }) => ({
      layout,
      vertex: { module, entryPoint: 'vertex', buffers: VERTEX_BUFFERS },
      fragment: {
        module,
        entryPoint: 'fragment',
        targets: [{ format: gpu.colorFormat, blend: PREMULTIPLIED }],
      },
      depthStencil: { format: DEPTH_FORMAT, depthCompare: 'always', depthWriteEnabled: false },
      multisample: { count: samples },
    }));
  }

  prepare(): void {
    this.#images.dropStale();
    this.instances.upload();
  }

  draw(pass: GPURenderPassEncoder, samples: number): void {
    const { instances, materials } = this;
    pass.setBindGroup(
      1,
      this.#scene.of(instances.records.buffer, materials.records.buffer, this.#sampler),
    );
    instances.draw(pass, this.#meshes, ({ image, surface }) => {
      const bound = image ? this.#images.get(image) : this.#white;
      const pipeline = this.#pipelines.get(surface, { samples, mirrored: false });
      if (!bound || !pipeline) return false;
      pass.setPipeline(pipeline);
      pass.setBindGroup(2, bound.group);
      return true;
    });
  }
}

export const Flat = resource('Flat', (world) => new FlatPhase(world));
