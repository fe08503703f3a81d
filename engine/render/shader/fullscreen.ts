import { mut, resource } from '../../ecs/index.ts';
import { type Bound, type Group, setGroups } from '../gpu/bind-groups.ts';
import { type Gpu, RenderDevice } from '../gpu/gpu.ts';
import cover from './fullscreen.wgsl?raw';
import { type PipelineCache, Pipelines, type Recipe } from './pipelines.ts';

/** A fragment shader that colours every pixel of a target. It takes a `Corner`. */
export interface Effect {
  readonly source: string;
  /** Names its pipelines too, so no two effects may share one. */
  readonly entryPoint: string;
}

export interface Target {
  readonly view: GPUTextureView;
  readonly format: GPUTextureFormat;
}

export interface Painting {
  readonly blend?: GPUBlendState;
  /** Keeps what the target holds, to blend with or to draw in part of. */
  readonly keep?: boolean;
  /** Sets a viewport or a blend constant. */
  readonly setUp?: (pass: GPURenderPassEncoder) => void;
}

export function fullscreenRecipe(
  gpu: Gpu,
  { source, entryPoint }: Effect,
  groups: readonly Group[],
  target: GPUColorTargetState,
  rest?: Partial<GPURenderPipelineDescriptor>,
): Recipe<GPURenderPipelineDescriptor> {
  return {
    source: `${cover}\n${source}`,
    describe: (module) => ({
      label: entryPoint,
      layout: gpu.groups.pipelineLayout(groups),
      vertex: { module, entryPoint: 'cover_target' },
      fragment: { module, entryPoint, targets: [target] },
      ...rest,
    }),
  };
}

export function drawFullscreen(
  encoder: GPUCommandEncoder,
  pipeline: GPURenderPipeline,
  groups: readonly Group[],
  view: GPUTextureView,
  { keep, setUp }: Painting = {},
): void {
  const pass = encoder.beginRenderPass({
    colorAttachments: [
      { view, loadOp: keep ? 'load' : 'clear', clearValue: [0, 0, 0, 1], storeOp: 'store' },
    ],
  });
  setUp?.(pass);
  pass.setPipeline(pipeline);
  setGroups(pass, groups);
  pass.draw(3);
  pass.end();
}

/** Runs the engine's own full-screen effects. */
export class EffectPainter {
  readonly #gpu: Gpu;
  readonly #pipelines: PipelineCache;

  constructor(gpu: Gpu, pipelines: PipelineCache) {
    this.#gpu = gpu;
    this.#pipelines = pipelines;
  }

  paint(
    encoder: GPUCommandEncoder,
    effect: Effect,
    bound: readonly Bound[],
    { view, format }: Target,
    painting: Painting = {},
  ): void {
    const { blend } = painting;
    const groups = [this.#gpu.groups.of(bound)];
    const pipeline = this.#pipelines.get(`${effect.entryPoint} ${format} ${!blend}`, () =>
      fullscreenRecipe(this.#gpu, effect, groups, { format, blend }),
    );
    drawFullscreen(encoder, pipeline, groups, view, painting);
  }
}

export const Painter = resource(
  'Painter',
  (world) => new EffectPainter(world.resource(mut(RenderDevice)), world.resource(mut(Pipelines))),
);
