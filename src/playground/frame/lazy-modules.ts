import { moduleUrl } from './modules.ts';
import { LAZY_IMPORT, type ModuleReply, placeholderOf } from './protocol.ts';

/**
 * Stands in for the engine's `import()`, and gets each module's text from the page.
 * Gives back the function that takes the page's answers.
 */
export function relayImports(
  ask: (name: string) => void,
  track: <T>(load: Promise<T>) => Promise<T>,
): (name: string, reply: ModuleReply) => void {
  const waiting = new Map<string, (reply: ModuleReply) => void>();
  const urls = new Map<string, Promise<string>>();

  async function receive(name: string): Promise<string> {
    const reply = await new Promise<ModuleReply>((resolve) => {
      waiting.set(name, resolve);
      ask(name);
    });
    if ('refusal' in reply) throw new TypeError(reply.refusal);
    // Not every browser takes a second import map, so lazy modules name each other by address.
    const addresses = await Promise.all(reply.imports.map(urlOf));
    return moduleUrl(
      reply.imports.reduce(
        (code, other, at) => code.replaceAll(placeholderOf(other), addresses[at]),
        reply.code,
      ),
    );
  }

  function urlOf(name: string): Promise<string> {
    const url = urls.get(name) ?? receive(name);
    urls.set(name, url);
    return url;
  }

  Object.defineProperty(window, LAZY_IMPORT, {
    value: (name: string) => track(urlOf(name).then((url) => import(/* @vite-ignore */ url))),
  });

  return (name, reply) => {
    waiting.get(name)?.(reply);
    waiting.delete(name);
  };
}
