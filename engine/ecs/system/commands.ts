import { type Bundle, type Component, flatten, infoOf } from '../component/component.ts';
import { describeEntity, type Entity } from '../entity/entity.ts';
import type { ResourceValue } from '../resource/resource.ts';
import { checkResourceValue } from '../resource/resources.ts';
import type { World } from '../world/world.ts';
import { CONNECT, type SystemContext } from './param.ts';

/**
 * A system parameter that queues changes to the world's structure. They are applied in order at the
 * end of the schedule, or before a system that is ordered after this one. A command that cannot be
 * applied, say because its entity is gone, logs a warning and harms nothing else.
 *
 * @example
 * const Bullet = component('Bullet');
 *
 * const fire = system('fire', { commands: Commands }, ({ commands }) => {
 *   commands.spawn(Bullet);
 * });
 */
export class Commands {
  readonly #context: SystemContext;

  private constructor(context: SystemContext) {
    this.#context = context;
  }

  static [CONNECT](context: SystemContext): () => Commands {
    context.queuesCommands = true;
    const commands = new Commands(context);
    return () => commands;
  }

  /** Queues a new entity. Its id is returned at once, for use in later commands. */
  spawn(...components: Bundle[]): Entity {
    const values = flatten(components);
    const entity = this.#context.world.storage.entities.reserve();
    this.#queue((world) => world.structure.spawn(entity, values));
    return entity;
  }

  /** Queues adding components to an entity, overwriting those it has. */
  insert(entity: Entity, ...components: Bundle[]): void {
    const values = flatten(components);
    this.#queue((world) => world.structure.insert(entity, values));
  }

  /** Queues taking components off an entity. */
  remove(entity: Entity, ...types: Component[]): void {
    const names = types.map((type) => infoOf(type).name);
    this.#queue((world) => {
      if (!world.isAlive(entity)) throw notAlive(`remove ${names.join(', ')}`, entity);
      world.remove(entity, ...types);
    });
  }

  /** Queues destroying an entity and its children. */
  despawn(entity: Entity): void {
    this.#queue((world) => {
      if (!world.despawn(entity)) throw notAlive('despawn', entity);
    });
  }

  /** Queues setting a resource. */
  insertResource(value: ResourceValue): void {
    checkResourceValue(value);
    this.#queue((world) => world.insertResource(value));
  }

  #queue(apply: (world: World) => void): void {
    this.#context.world.commandQueue.push(this.#context.systemName, apply);
  }
}

function notAlive(action: string, entity: Entity): Error {
  return new Error(`Cannot ${action}: entity ${describeEntity(entity)} is not alive.`);
}
