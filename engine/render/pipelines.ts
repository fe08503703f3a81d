import { messageOf } from '../ecs/index.ts';
import { type Gpu, namedError } from './gpu.ts';
import plainSurface from './plain-surface.wgsl?raw';
import viewSource from './view.wgsl?raw';

/** What a pipeline depends on besides its shader. */
export interface Variant {
  readonly samples: number;
  /** Whether the transform turns the mesh inside out, which swaps front and back faces. */
  readonly mirrored: boolean;
}

type Describe = (module: GPUShaderModule, variant: Variant) => GPURenderPipelineDescriptor;

interface Compiled {
  module: GPUShaderModule | undefined;
  broken: boolean;
  /** By variant. Null while it is being made. */
  readonly pipelines: (GPURenderPipeline | null | undefined)[];
}

/** The pipelines made from one of the engine's shaders, with each `surface` function given to it. */
export class Pipelines {
  readonly #device: GPUDevice;
  readonly #prefix: string;
  readonly #describe: Describe;
  readonly #bySurface = new Map<string | undefined, Compiled>();

  constructor({ device }: Gpu, source: string, describe: Describe) {
    this.#device = device;
    this.#prefix = `${viewSource}\n${source}\n`;
    this.#describe = describe;
  }

  /**
   * A user's shader is compiled in the background, since one invalid pipeline would void the whole
   * frame. This gives undefined until then, and the plain pipeline if the shader proves broken.
   */
  get(surface: string | undefined, variant: Variant): GPURenderPipeline | undefined {
    let compiled = this.#bySurface.get(surface);
    if (!compiled) {
      compiled = { module: undefined, broken: false, pipelines: [] };
      this.#bySurface.set(surface, compiled);
    }
    if (compiled.broken) return this.get(undefined, variant);
    const key = variant.samples * 2 + +variant.mirrored;
    if (compiled.pipelines[key] !== undefined) return compiled.pipelines[key] ?? undefined;

    if (surface === undefined) {
      compiled.module ??= this.#device.createShaderModule({ code: this.#prefix + plainSurface });
      const descriptor = this.#describe(compiled.module, variant);
      return (compiled.pipelines[key] = this.#device.createRenderPipeline(descriptor));
    }
    compiled.pipelines[key] = null;
    void this.#compile(compiled, surface, variant, key);
    return undefined;
  }

  async #compile(
    compiled: Compiled,
    surface: string,
    variant: Variant,
    key: number,
  ): Promise<void> {
    const device = this.#device;
    // The scope keeps the browser from logging the error too, with lines that are not the user's.
    device.pushErrorScope('validation');
    const code = this.#prefix + surface.replace(/^\uFEFF/, '');
    const module = (compiled.module ??= device.createShaderModule({ code }));
    device.popErrorScope().catch(() => {});
    try {
      compiled.pipelines[key] = await device.createRenderPipelineAsync(
        this.#describe(module, variant),
      );
    } catch (error) {
      if (compiled.broken) return;
      compiled.broken = true;
      const { messages } = await module.getCompilationInfo();
      const first = messages.find(({ type }) => type === 'error');
      console.error(this.#explain(surface, first?.message ?? messageOf(error), first));
    }
  }

  #explain(source: string, problem: string, at: GPUCompilationMessage | undefined): Error {
    const ownLine = (at?.lineNum ?? 0) - this.#prefix.split('\n').length + 1;
    const [line, column] = at && ownLine >= 1 ? [ownLine, at.linePos] : [1, 1];
    const hint = ownLine >= 1 ? '' : ' It must define fn surface(in: Surface) -> vec4f.';
    const message = `A material's shader failed at line ${line}: ${problem}.${hint}`;
    return Object.assign(namedError('ShaderError', message), { source, line, column });
  }
}
