/** Runs in the page: counts what the engine asks of WebGPU. */
export function watchGpu() {
  const alive = new Set();
  const compiling = new Set<Promise<unknown>>();
  const calls: Record<string, number> = {};
  const after = (owner, name: string, note: (result, self) => unknown = () => {}) => {
    const original = owner.prototype[name];
    calls[name] = 0;
    owner.prototype[name] = function (...args) {
      const result = original.apply(this, args);
      calls[name]++;
      note(result, this);
      return result;
    };
  };
  for (const name of ['createBuffer', 'createTexture'])
    after(GPUDevice, name, (made) => alive.add(made));
  for (const owner of [GPUBuffer, GPUTexture])
    after(owner, 'destroy', (_, self) => alive.delete(self));
  for (const name of ['createRenderPipelineAsync', 'createComputePipelineAsync']) {
    after(GPUDevice, name, (promise) => compiling.add(promise));
  }
  after(GPUShaderModule, 'getCompilationInfo', (promise) => compiling.add(promise));
  for (const name of [
    'createRenderPipeline',
    'createSampler',
    'createShaderModule',
    'createBindGroupLayout',
  ])
    after(GPUDevice, name);
  for (const name of ['beginRenderPass', 'copyBufferToBuffer']) after(GPUCommandEncoder, name);
  after(GPURenderPassEncoder, 'drawIndexedIndirect');
  after(GPUQueue, 'writeBuffer');

  window.gpuWatch = {
    calls,
    /** Buffers and textures that have not been destroyed. */
    alive: () => alive.size,
    /** How many of each call `action` made. */
    count(action: () => void) {
      const before = { ...calls };
      action();
      return Object.fromEntries(
        Object.entries(calls).map(([name, total]) => [name, total - before[name]]),
      );
    },
    async compiled() {
      for (const promise of compiling) {
        await promise.catch(() => {});
        await new Promise((resolve) => setTimeout(resolve));
      }
    },
  };
}
