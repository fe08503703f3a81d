import { Last, type Plugin, plugin } from '../app/index.ts';
import { local, mut, system } from '../ecs/index.ts';
import { RealTime, Timer } from '../time/index.ts';
import type { Library } from './library.ts';
import { AssetServer } from './server.ts';

/** FNV-1a. */
function hash(bytes: Uint8Array): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) sum = Math.imul(sum ^ bytes[at], 0x1000193);
  return sum;
}

async function reloadChanged(library: Library): Promise<void> {
  const latest = new Map<string, Promise<number | undefined>>();
  const hashOf = (path: string): Promise<number | undefined> => {
    const found =
      latest.get(path) ?? library.sources.read(path, { fresh: true }).then(hash, () => undefined);
    latest.set(path, found);
    return found;
  };
  for (const load of library.loads) {
    for (const path of [...load.hashes.keys()]) {
      const now = await hashOf(path);
      // An editor may take a file away for a moment while it saves, so only new content counts.
      const isChanged = now !== undefined && load.hashes.has(path) && now !== load.hashes.get(path);
      if (isChanged && !load.run) void load.begin();
    }
  }
}

/**
 * For development: reads every loaded file again and again, from any source, and reloads those that
 * have changed or appeared. If you know when a file changes, call the server's `reload` instead.
 * @param options `every` is the real seconds between looks. Default 1.
 */
/* @__NO_SIDE_EFFECTS__ */
export function hotReloadPlugin({ every = 1 }: { readonly every?: number } = {}): Plugin {
  const state = local(() => ({ timer: new Timer(every, { repeat: true }), isBusy: false }));
  const poll = system(
    'hotReload',
    { state, time: RealTime, assets: AssetServer },
    ({ state: { value: state }, time, assets }) => {
      if (state.timer.tick(time.delta) === 0 || state.isBusy) return;
      state.isBusy = true;
      void reloadChanged(assets.library).finally(() => (state.isBusy = false));
    },
  );
  return plugin('HotReload', (app) => {
    app.world.resource(mut(AssetServer)).library.hash = hash;
    app.addSystems(Last, poll);
  });
}
