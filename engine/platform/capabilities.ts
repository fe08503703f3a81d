/** Whether WebAssembly memory can be shared with workers. Browsers ask for COOP and COEP headers. */
export function canShareMemory(): boolean {
  if (typeof SharedArrayBuffer === 'undefined') return false;
  return typeof crossOriginIsolated === 'undefined' || crossOriginIsolated;
}

/** Whether WebAssembly has 128-bit SIMD. */
export function hasSimd(): boolean {
  // A module with nothing but the function type `() => v128`.
  return WebAssembly.validate(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123));
}

export function hasDom(): boolean {
  return typeof document !== 'undefined';
}

export function webGpu(): GPU | undefined {
  return typeof navigator === 'undefined' ? undefined : navigator.gpu;
}

export function hasWebAudio(): boolean {
  return typeof AudioContext !== 'undefined';
}

/** Whether the page has had a click, tap or key press. A browser that will not say counts as a yes. */
export function hasHadGesture(): boolean {
  return typeof navigator === 'undefined' || (navigator.userActivation?.hasBeenActive ?? true);
}

/** Whether it had one a moment ago, which full screen and pointer lock need. */
export function isInGesture(): boolean {
  return navigator.userActivation?.isActive ?? true;
}

/** None where the page is not allowed to ask. */
export function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
  } catch {
    return [];
  }
}

/** One of Node's own modules, reached without an import that a bundler would trip over. */
export function nodeModule<T>(name: string): T | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.(name) as T | undefined;
}

export function coreCount(): number {
  if (typeof navigator !== 'undefined') return navigator.hardwareConcurrency || 1;
  return nodeModule<{ availableParallelism(): number }>('node:os')?.availableParallelism() ?? 1;
}

/** What the host can do. */
export interface Platform {
  /** How many threads the processor runs at once, as far as the host will say. */
  readonly cores: number;
  /** Whether threads can share memory, which kernels need to use more than one. */
  readonly sharedMemory: boolean;
  /** Whether WebAssembly has SIMD, which kernels need. */
  readonly simd: boolean;
  /** Whether the WebGPU API is there. It may still turn out to have no adapter. */
  readonly webGpu: boolean;
  /** Whether there is a page to put a canvas on. */
  readonly dom: boolean;
}

/**
 * Reports what this host offers. A browser shares memory only on a page that is served with the
 * COOP and COEP headers.
 *
 * @example
 * if (!platform().sharedMemory) console.log('Kernels will run on one thread.');
 */
export function platform(): Platform {
  return {
    cores: coreCount(),
    sharedMemory: canShareMemory(),
    simd: hasSimd(),
    webGpu: webGpu() !== undefined,
    dom: hasDom(),
  };
}

/** Whether WebAssembly has relaxed SIMD, which lets a multiply and an add be one instruction. */
export function hasFusedMultiplyAdd(): boolean {
  // A module with one function, whose body is `unreachable`, `f32x4.relaxed_madd` and `drop`.
  const header = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0];
  return WebAssembly.validate(
    Uint8Array.of(...header, 10, 9, 1, 7, 0, 0, 0xfd, 0x85, 2, 0x1a, 0x0b),
  );
}
