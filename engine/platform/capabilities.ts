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
