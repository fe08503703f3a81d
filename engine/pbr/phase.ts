import { mut, resource, type World } from '../ecs/index.ts';
import type { Vec3 } from '../math/index.ts';
import {
  Binding,
  DEPTH_FORMAT,
  type GpuMeshCache,
  GpuMeshes,
  Instances,
  MaterialTable,
  Mirror,
  type Phase,
  Pipelines,
  RenderDevice,
  VERTEX_BUFFERS,
  Views,
} from '../render/index.ts';
import { Camera3d } from './components.ts';
import lightingSource from './lighting.wgsl?raw';
import litSource from './lit.wgsl?raw';
import { DEFAULT_MATERIAL, Materials, packMaterial, type StandardMaterial } from './material.ts';
import meshSource from './mesh.wgsl?raw';
import { ShadowMaps } from './shadow-maps.ts';

/** The size of `Instance` in mesh.wgsl. */
const RECORD_WORDS = 16;

/** Depth is reversed, with 1 nearest, which spends a float's precision evenly over distance. */
const DEPTH: GPUDepthStencilState = {
  format: DEPTH_FORMAT,
  depthCompare: 'greater',
  depthWriteEnabled: true,
};

/** Draws lit, opaque 3D meshes. */
export class SolidPhase implements Phase {
  readonly camera = Camera3d;
  readonly instances: Instances;
  readonly materials: MaterialTable<StandardMaterial>;
  /** The words of `Lighting` in lighting.wgsl. */
  readonly lighting: Mirror;
  /** Where the lights that cast shadows are. */
  shadowLights: Vec3[] = [];
  readonly #meshes: GpuMeshCache;
  readonly #shadowMaps: ShadowMaps;
  readonly #scene: Binding;
  readonly #lights: Binding;
  readonly #lit: Pipelines;
  readonly #depthOnly: Pipelines;

  constructor(world: World) {
    const gpu = world.resource(mut(RenderDevice));
    const views = world.resource(mut(Views));
    const { device } = gpu;
    this.instances = new Instances(gpu, RECORD_WORDS, false);
    const materials = world.resource(mut(Materials));
    this.materials = new MaterialTable(gpu, materials, DEFAULT_MATERIAL, packMaterial);
    this.lighting = new Mirror(device, 'lights', GPUBufferUsage.STORAGE);
    this.#meshes = world.resource(mut(GpuMeshes));
    this.#shadowMaps = new ShadowMaps(gpu, views);

    const storage = { buffer: { type: 'read-only-storage' } } as const;
    this.#scene = new Binding(gpu, gpu.bindGroupLayout(storage, storage));
    this.#lights = new Binding(
      gpu,
      gpu.bindGroupLayout(
        storage,
        { texture: { sampleType: 'depth', viewDimension: 'cube-array' } },
        { sampler: { type: 'comparison' } },
      ),
    );
    const groups = [views.layout, this.#scene.layout, this.#lights.layout];
    const source = [meshSource, lightingSource, litSource].join('\n');
    this.#lit = new Pipelines(gpu, source, (module, { samples, mirrored }) => ({
      layout: device.createPipelineLayout({ bindGroupLayouts: groups }),
      vertex: { module, entryPoint: 'vertex', buffers: VERTEX_BUFFERS },
      fragment: { module, entryPoint: 'fragment', targets: [{ format: gpu.colorFormat }] },
      primitive: { cullMode: 'back', frontFace: mirrored ? 'cw' : 'ccw' },
      depthStencil: DEPTH,
      multisample: { count: samples },
    }));
    this.#depthOnly = new Pipelines(gpu, meshSource, (module, { mirrored }) => ({
      layout: device.createPipelineLayout({ bindGroupLayouts: groups.slice(0, 2) }),
      vertex: { module, entryPoint: 'depth_only', buffers: VERTEX_BUFFERS },
      primitive: { cullMode: 'back', frontFace: mirrored ? 'ccw' : 'cw' },
      depthStencil: DEPTH,
    }));
  }

  prepare(encoder: GPUCommandEncoder): void {
    this.instances.upload();
    this.lighting.upload();
    this.#shadowMaps.render(encoder, this.shadowLights, (pass) =>
      this.#drawMeshes(pass, (_, mirrored) =>
        this.#depthOnly.get(undefined, { samples: 1, mirrored }),
      ),
    );
  }

  draw(pass: GPURenderPassEncoder, samples: number): void {
    const { cubes, sampler } = this.#shadowMaps;
    pass.setBindGroup(2, this.#lights.of(this.lighting.buffer, cubes, sampler));
    this.#drawMeshes(pass, (surface, mirrored) => this.#lit.get(surface, { samples, mirrored }));
  }

  #drawMeshes(
    pass: GPURenderPassEncoder,
    choose: (surface: string | undefined, mirrored: boolean) => GPURenderPipeline | undefined,
  ): void {
    const { instances, materials } = this;
    pass.setBindGroup(1, this.#scene.of(instances.records.buffer, materials.records.buffer));
    instances.draw(pass, this.#meshes, ({ surface }, mirrored) => {
      const pipeline = choose(surface, mirrored);
      if (pipeline) pass.setPipeline(pipeline);
      return pipeline !== undefined;
    });
  }
}

export const Solid = resource('Solid', (world) => new SolidPhase(world));
