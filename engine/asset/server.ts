import { describe, messageOf, mut, resource, type World } from '../ecs/index.ts';
import { Assets, type AssetsType } from './assets.ts';
import { Handle } from './handle.ts';

/** How far an asset has got. One that was made in code, or removed, is `'unloaded'`. */
export type LoadState = 'unloaded' | 'loading' | 'loaded' | 'failed';

interface Load {
  readonly assets: { get(handle: never): unknown };
  readonly handle: Handle<unknown>;
  state: LoadState;
}

class Server {
  readonly #world: World;
  /** By collection, path and settings. */
  readonly #byPath = new Map<string, Load>();
  readonly #byHandle = new WeakMap<Handle<unknown>, Load>();

  constructor(world: World) {
    this.#world = world;
  }

  /**
   * Starts loading a file into a collection, and returns its handle at once. The path is relative
   * to the page, and asking again gives the same handle. A failure is logged and the app goes on.
   * @param settings What the file does not say, such as `{ wrap: 'repeat' }` for an image. Each
   * choice of settings is an asset of its own.
   */
  load<T, Init>(
    type: AssetsType<T, Init>,
    path: string,
    settings?: NoInfer<Partial<Init>>,
  ): Handle<T> {
    const assets = typeof type === 'function' ? this.#world.resource(mut(type)) : undefined;
    if (!(assets instanceof Assets) || typeof path !== 'string') {
      throw new TypeError(
        "load takes a collection and a path, as in load(Images, 'assets/bird.png'), but got " +
          `${describe(type)} and ${describe(path)}.`,
      );
    }
    const { decode } = assets.kind;
    if (!decode) throw new TypeError(`${assets.name} cannot be loaded from files. Use add().`);

    const key = JSON.stringify([assets.name, path, Object.entries(settings ?? {}).sort()]);
    const known = this.#byPath.get(key)?.handle as Handle<T> | undefined;
    if (known && this.state(known) !== 'unloaded') return known;
    const handle = known ?? new Handle<T>(assets.name, path);
    const load: Load = { assets, handle, state: 'loading' };
    this.#byPath.set(key, load);
    this.#byHandle.set(handle, load);
    read(path)
      .then((file) => decode(file, settings))
      .then((asset) => {
        assets.set(handle, asset);
        load.state = 'loaded';
      })
      .catch((error: unknown) => {
        load.state = 'failed';
        console.error(`Could not load '${path}': ${messageOf(error)}`);
      });
    return handle;
  }

  /** Whether a handle from `load` is ready to use. */
  state(handle: Handle<unknown>): LoadState {
    const load = this.#byHandle.get(handle);
    if (!load) return 'unloaded';
    const wasRemoved = load.state === 'loaded' && load.assets.get(handle as never) === undefined;
    return wasRemoved ? 'unloaded' : load.state;
  }
}

async function read(path: string): Promise<Blob> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`the server answered ${response.status}. Check the path.`);
  if (response.headers.get('content-type')?.startsWith('text/html')) {
    throw new Error('the server sent a web page in its place. Check the path.');
  }
  return response.blob();
}

/**
 * Loads assets from files in the background.
 *
 * @example
 * const setup = system('setup', { commands: Commands, assets: AssetServer }, ({ commands, assets }) => {
 *   commands.spawn(Sprite({ image: assets.load(Images, 'assets/bird.png') }));
 *   commands.spawn(Sprite({ image: assets.load(Images, 'assets/bird.png', { filter: 'nearest' }) }));
 * });
 */
export const AssetServer = resource('AssetServer', (world) => new Server(world));
