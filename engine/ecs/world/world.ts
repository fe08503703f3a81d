import { lastingView } from '../component/anchor.ts';
import { type Bundle, type Component, flatten, infoOf } from '../component/component.ts';
import { describe } from '../describe.ts';
import type { Entity } from '../entity/entity.ts';
import { Query } from '../query/query.ts';
import { type Item, Mut, type Term } from '../query/terms.ts';
import type { Resource, ResourceItem, ResourceValue } from '../resource/resource.ts';
import { Resources } from '../resource/resources.ts';
import { Storage } from '../storage/storage.ts';
import { CommandQueue } from '../system/command-queue.ts';
import { SystemInstance } from '../system/instance.ts';
import { CONNECT, type SystemContext } from '../system/param.ts';
import { System } from '../system/system.ts';
import { Structure } from './structure.ts';

/**
 * Holds entities, their components, and resources. Its methods act at once. A system that lists
 * `World` as a parameter is exclusive: commands queued before it are applied first.
 *
 * @example
 * const Health = component('Health', { points: f32(100) });
 *
 * const world = new World();
 * const hero = world.spawn(Health({ points: 80 }));
 * console.log(world.get(hero, Health)?.points);
 */
export class World {
  /** @internal */
  readonly storage = new Storage();
  /** @internal */
  readonly structure = new Structure(this.storage);
  /** @internal */
  readonly resources: Resources = new Resources(this);
  /** @internal */
  readonly commandQueue: CommandQueue = new CommandQueue(this);
  readonly #systems = new WeakMap<System<unknown>, SystemInstance>();

  static [CONNECT](context: SystemContext): () => World {
    context.exclusive = true;
    return () => context.world;
  }

  /** How many entities are alive. */
  get entityCount(): number {
    return this.storage.entities.count;
  }

  /** Makes an entity with the given components. */
  spawn(...components: Bundle[]): Entity {
    const values = flatten(components);
    const entity = this.storage.entities.reserve();
    this.structure.spawn(entity, values);
    return entity;
  }

  /** Destroys an entity and its children. Returns false if it was dead already. */
  despawn(entity: Entity): boolean {
    return this.structure.despawn(entity);
  }

  /** Whether the entity has been spawned and not despawned. */
  isAlive(entity: Entity): boolean {
    return this.storage.entities.isAlive(entity);
  }

  /** Adds components to an entity, overwriting those it has. Throws if the entity is dead. */
  insert(entity: Entity, ...components: Bundle[]): void {
    this.structure.insert(entity, flatten(components));
  }

  /** Takes components off an entity. Those it lacks are passed over. */
  remove(entity: Entity, ...types: Component[]): void {
    for (const info of types.map(infoOf)) this.structure.remove(entity, info);
  }

  /** Whether the entity is alive and has the component. */
  has(entity: Entity, type: Component): boolean {
    return this.storage.storeOf(entity, infoOf(type)) !== undefined;
  }

  /**
   * A view of one component, which stays with its entity, or undefined if the entity lacks it.
   * Pass `mut(Type)` for a view that you can write to.
   */
  get<T extends Component | Mut<Component>>(entity: Entity, type: T): Item<T> | undefined {
    const mutable = type instanceof Mut;
    const info = infoOf(mutable ? type.target : (type as Component));
    return lastingView(this.storage, entity, info, mutable) as Item<T> | undefined;
  }

  /** Despawns every entity. Resources stay. */
  clearEntities(): void {
    const everyone = this.storage.archetypes.tables.map((table) =>
      table.entities.slice(0, table.count),
    );
    for (const entities of everyone) {
      for (let row = entities.length - 1; row >= 0; row--) this.despawn(entities[row] as Entity);
    }
  }

  /**
   * A query that stays current as the world changes. Its `added` and `changed` terms match what
   * has happened since it was last walked.
   */
  query<Terms extends Term[]>(...terms: Terms): Query<Terms> {
    return new Query(this.storage, terms);
  }

  /** A resource, made from its default on first use. Pass `mut(Type)` to write to it. */
  resource<T extends Resource | Mut<Resource>>(type: T): ResourceItem<T> {
    const mutable = type instanceof Mut;
    const cell = this.resources.cellOf(mutable ? type.target : (type as Resource));
    return cell.get(mutable) as ResourceItem<T>;
  }

  /** Sets a resource, replacing the value that it had. */
  insertResource(value: ResourceValue): void {
    this.resources.insert(value);
  }

  /**
   * Runs a system once, applies its commands, and returns what it returned. The world keeps the
   * system's state, so its change filters pick up where they left off.
   */
  runSystem<Out>(system: System<Out>): Out {
    if (!(system instanceof System)) {
      throw new TypeError(
        `runSystem takes a system made by system(), but got ${describe(system)}.`,
      );
    }
    let instance = this.#systems.get(system);
    if (!instance) this.#systems.set(system, (instance = new SystemInstance(system, this)));
    try {
      return instance.run() as Out;
    } finally {
      this.commandQueue.flush();
    }
  }
}
