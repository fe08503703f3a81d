import type { Reader } from '../change/clock.ts';
import { messageOf } from '../describe.ts';
import { Mut } from '../query/terms.ts';
import { connectResource } from '../resource/resource.ts';
import type { World } from '../world/world.ts';
import { CONNECT, type SystemContext } from './param.ts';
import type { System } from './system.ts';

/** A system connected to one world, with the state that it keeps between runs. */
export class SystemInstance implements SystemContext {
  readonly world: World;
  readonly systemName: string;
  queuesCommands = false;
  exclusive = false;
  readonly #body: (args: never) => unknown;
  readonly #keys: readonly string[];
  readonly #fetchers: readonly (() => unknown)[];
  readonly #args: Record<string, unknown> = {};
  #reader: Reader | undefined;

  constructor(system: System<unknown>, world: World) {
    this.world = world;
    this.systemName = system.name;
    this.#body = system.body;
    this.#keys = Object.keys(system.params);
    this.#fetchers = Object.values(system.params).map((param) =>
      param instanceof Mut ? connectResource(this, param.target, true) : param[CONNECT](this),
    );
  }

  reader(): Reader {
    return (this.#reader ??= this.world.storage.clock.createReader());
  }

  run(): unknown {
    const { storage, commandQueue } = this.world;
    if (this.exclusive) commandQueue.flush();
    const { openLoops } = storage;
    try {
      for (let at = 0; at < this.#keys.length; at++) {
        this.#args[this.#keys[at]] = this.#fetchers[at]();
      }
      const output = this.#body(this.#args as never);
      if (output instanceof Promise) {
        throw new TypeError('It returned a promise, but a system must finish within its frame.');
      }
      return output;
    } catch (cause) {
      throw new Error(`System '${this.systemName}' failed: ${messageOf(cause)}`, { cause });
    } finally {
      // An iterator that was stepped by hand and dropped must not hold rows still for ever.
      storage.openLoops = openLoops;
      if (this.#reader) storage.clock.catchUp(this.#reader);
    }
  }
}
