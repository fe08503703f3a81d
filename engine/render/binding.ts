import type { Gpu } from './gpu.ts';

/** A bind group that is remade when one of its resources has been replaced. */
export class Binding {
  readonly layout: GPUBindGroupLayout;
  readonly #gpu: Gpu;
  #resources: readonly GPUBindingResource[] = [];
  #group: GPUBindGroup | undefined;

  constructor(gpu: Gpu, layout: GPUBindGroupLayout) {
    this.#gpu = gpu;
    this.layout = layout;
  }

  of(...resources: (GPUBuffer | GPUTextureView | GPUSampler)[]): GPUBindGroup {
    if (!this.#group || resources.some((resource, at) => resource !== this.#resources[at])) {
      this.#resources = resources;
      this.#group = this.#gpu.bindGroup(
        this.layout,
        resources.map((resource) =>
          resource instanceof GPUBuffer ? { buffer: resource } : resource,
        ),
      );
    }
    return this.#group;
  }
}
