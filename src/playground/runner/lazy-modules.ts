import { lazyEngine } from 'virtual:playground-runtime';
import type { LazyModule, ModuleReply } from '../frame/protocol.ts';

/** Answers a frame's `import()`. The page's module cache keeps the text for later runs. */
export async function lazyModule(name: string): Promise<ModuleReply> {
  const load = lazyEngine.get(name);
  if (!load) return { refusal: `The engine has no module '${name}'.` };
  try {
    return (await load()).default as LazyModule;
  } catch {
    return {
      refusal:
        'A part of the engine could not be downloaded. Check your connection and reload the page.',
    };
  }
}
