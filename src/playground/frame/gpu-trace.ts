// A record of how a program set up its first picture, from which the next frame warms a device.

/** The calls that bear on which shaders the driver compiles. Data, copies and dispatches do not. */
export const TRACED: Readonly<Record<string, readonly string[]>> = {
  GPU: ['requestAdapter'],
  GPUAdapter: ['requestDevice'],
  GPUCanvasContext: ['getCurrentTexture'],
  GPUDevice: [
    'createBuffer',
    'createTexture',
    'createSampler',
    'createShaderModule',
    'createBindGroupLayout',
    'createPipelineLayout',
    'createBindGroup',
    'createRenderPipeline',
    'createRenderPipelineAsync',
    'createComputePipeline',
    'createComputePipelineAsync',
    'createCommandEncoder',
  ],
  GPUTexture: ['createView'],
  GPURenderPipeline: ['getBindGroupLayout'],
  GPUCommandEncoder: ['beginRenderPass', 'finish'],
  GPURenderPassEncoder: [
    'setPipeline',
    'setBindGroup',
    'setVertexBuffer',
    'draw',
    'drawIndexed',
    'end',
  ],
};
const MOST_CALLS = 4000;

/** `on` is the index of the call that made the receiver. In `args`, such an object is `{ madeBy: index }`. */
export interface TracedCall {
  on: number | undefined;
  method: string;
  args: string;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Records from now on. The function it gives back stops that, and gives the calls as JSON. */
export function traceGpu(): () => string {
  const calls: TracedCall[] = [];
  const makers = new WeakMap<object, number>();
  const restores: (() => void)[] = [];
  let isTracing = true;

  const encode = (_key: string, value: unknown): unknown => {
    const madeBy = makers.get(value as object);
    if (madeBy !== undefined) return { madeBy };
    // Dynamic offsets may come in an array of any size.
    return value instanceof Uint32Array ? [...value.subarray(0, 16)] : value;
  };

  function note(receiver: object, method: string, args: unknown[], result: unknown): void {
    const made = (value: unknown): unknown => value instanceof Object && makers.set(value, index);
    const index = calls.length;
    if (result instanceof GPUTexture && method === 'getCurrentTexture') {
      const { device, viewFormats } = (receiver as GPUCanvasContext).getConfiguration() ?? {};
      const { format, usage } = result;
      const standIn = { size: [result.width, result.height], format, usage, viewFormats };
      return note(device ?? {}, 'createTexture', [standIn], result);
    }
    const on = makers.get(receiver);
    // The frame may still be warming a device.
    if (on === undefined && method !== 'requestAdapter') return;
    calls.push({ on, method, args: JSON.stringify(args, encode) });
    if (result instanceof Promise) result.then(made, () => {});
    else made(result);
  }

  for (const [name, methods] of navigator.gpu ? Object.entries(TRACED) : []) {
    const owner: Methods = Reflect.get(window, name).prototype;
    for (const method of methods) {
      const original = owner[method];
      const traced = (owner[method] = function (this: object, ...args) {
        const result = original.apply(this, args);
        try {
          if (isTracing && calls.length < MOST_CALLS) note(this, method, args, result);
        } catch {
          // An argument that JSON cannot hold is the program's business.
          isTracing = false;
        }
        return result;
      });
      restores.push(() => owner[method] === traced && (owner[method] = original));
    }
  }
  return () => {
    isTracing = false;
    for (const restore of restores) restore();
    return JSON.stringify(calls);
  };
}
