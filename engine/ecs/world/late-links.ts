import type { ComponentValue } from '../component/value.ts';
import type { Entity } from '../entity/entity.ts';
import type { World } from './world.ts';

/** For spawning entities that point at each other: holds back each link until its target exists. */
export class LateLinks {
  readonly #world: World;
  readonly #links: [Entity, ComponentValue][] = [];
  readonly #targets = new Set<Entity>();

  constructor(world: World) {
    this.#world = world;
  }

  /** The values that the entity can be spawned with now. */
  sift(entity: Entity, values: readonly ComponentValue[]): ComponentValue[] {
    return values.filter((value) => {
      const target = value.cells[0] as Entity;
      // Once one link to a target waits, the later ones do too, which keeps their order.
      if (!value.info.relationship || (this.#world.isAlive(target) && !this.#targets.has(target)))
        return true;
      this.#targets.add(target);
      this.#links.push([entity, value]);
      return false;
    });
  }

  insertAll(): void {
    for (const [entity, link] of this.#links) this.#world.insert(entity, link);
  }
}
