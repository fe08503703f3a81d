import type { Failure, LogEntry } from '../program.ts';
import { shorten } from './format.ts';
import type { Locator } from './locator.ts';
import { afterCall } from './native.ts';
import type { PendingWork } from './pending-work.ts';

// One mistake makes everything after it invalid, on every frame.
const MAX_VALIDATION_ERRORS = 5;

interface Reporting {
  locator: Locator;
  work: PendingWork;
  log(entry: LogEntry): void;
  fail(failure: Failure): void;
}

/** Watches the program's use of WebGPU for errors, device loss and drawing. */
export class GpuWatch {
  /** The program has asked for an adapter. */
  used = false;
  /** The program has drawn to a canvas. */
  drew = false;

  readonly #reporting: Reporting;
  readonly #devices = new Set<GPUDevice>();
  readonly #reported = new Set<string>();
  #destroyed = false;

  constructor(reporting: Reporting) {
    this.#reporting = reporting;
    if (!navigator.gpu) return;
    const { work } = reporting;
    afterCall(GPU.prototype, 'requestAdapter', () => (this.used = true));
    afterCall(GPUAdapter.prototype, 'requestDevice', (request) => {
      // The program gets a promise of its own from `watch`, so a refusal still reaches it.
      request.then(this.#adopt.bind(this), () => {});
    });
    afterCall(GPUDevice.prototype, 'createShaderModule', (module, [{ code }]) =>
      this.#checkShader(module, code),
    );
    afterCall(GPUCanvasContext.prototype, 'getCurrentTexture', () => {
      this.drew = true;
      if (this.#destroyed && this.#devices.size === 0) this.#lose('it was destroyed');
    });
    work.watch(GPU.prototype, 'requestAdapter');
    work.watch(GPUAdapter.prototype, 'requestDevice');
    work.watch(GPUBuffer.prototype, 'mapAsync');
    work.watch(GPUShaderModule.prototype, 'getCompilationInfo');
    work.watch(GPUDevice.prototype, 'createRenderPipelineAsync', 'createComputePipelineAsync');
    work.watch(GPUDevice.prototype, 'popErrorScope');
  }

  /** Resolves once everything submitted so far has been drawn. */
  async finish(): Promise<void> {
    await Promise.allSettled([...this.#devices].map(({ queue }) => queue.onSubmittedWorkDone()));
  }

  #adopt(device: GPUDevice): void {
    this.#devices.add(device);
    device.addEventListener('uncapturederror', ({ error }) => {
      if (this.#reported.size === MAX_VALIDATION_ERRORS || this.#reported.has(error.message))
        return;
      this.#reported.add(error.message);
      this.#reporting.log({ level: 'error', text: shorten(`WebGPU: ${error.message.trim()}`) });
    });
    void device.lost.then(({ reason, message }) => {
      this.#devices.delete(device);
      // Destroying a device is how a program tidies up. It is a loss only if drawing goes on.
      if (reason === 'destroyed') this.#destroyed = true;
      else this.#lose(message);
    });
  }

  #lose(reason: string): void {
    this.#reporting.fail({ kind: 'device-lost', text: `The GPU device was lost: ${reason}` });
  }

  /** Covers shaders that the reader compiles directly. The engine reports those it is given. */
  #checkShader(module: GPUShaderModule, code: string): void {
    const { locator, log } = this.#reporting;
    const caller = locator.ofCaller();
    if (!caller) return;
    void module.getCompilationInfo().then(({ messages }) => {
      for (const { type, message, lineNum } of messages) {
        if (type !== 'error') continue;
        const location = locator.ofShader(code, Math.max(1, lineNum)) ?? caller;
        log({ level: 'error', text: `ShaderError: ${message}`, location });
      }
    });
  }
}
