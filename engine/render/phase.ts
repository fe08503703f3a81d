import { type Component, resource } from '../ecs/index.ts';

/** One kind of drawing, which runs for every camera that has its tag. */
export interface Phase {
  readonly camera: Component;
  readonly instances: { readonly count: number };
  /** Work that the frame needs once, whatever the number of cameras. */
  prepare(encoder: GPUCommandEncoder): void;
  /** The view's bind group is already set, as group 0. */
  draw(pass: GPURenderPassEncoder, samples: number): void;
}

export const Phases = resource('Phases', (): Phase[] => []);
