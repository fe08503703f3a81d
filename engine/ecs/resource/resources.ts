import { describe } from '../describe.ts';
import type { World } from '../world/world.ts';
import { ResourceCell } from './cell.ts';
import { type Resource, type ResourceInfo, resourceInfoOf, ResourceValue } from './resource.ts';

/** A world's resources. */
export class Resources {
  readonly #cells = new Map<ResourceInfo, ResourceCell>();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
    world.storage.clock.onWrap((renumber) =>
      this.#cells.forEach((cell) => cell.renumber(renumber)),
    );
  }

  clear(): void {
    for (const cell of this.#cells.values()) if (cell.isPresent) cell.remove();
  }

  types(): Resource[] {
    return [...this.#cells.values()].flatMap(
      ({ isPresent, info }) => (isPresent && info.type) || [],
    );
  }

  cellOf(type: Resource): ResourceCell {
    return this.#cell(resourceInfoOf(type));
  }

  insert(value: ResourceValue): void {
    checkResourceValue(value);
    this.#cell(value.info).set(value.value);
  }

  #cell(info: ResourceInfo): ResourceCell {
    let cell = this.#cells.get(info);
    if (!cell) this.#cells.set(info, (cell = new ResourceCell(info, this.#world)));
    return cell;
  }
}

export function checkResourceValue(value: ResourceValue): void {
  if (value instanceof ResourceValue) return;
  throw new TypeError(
    `insertResource takes a value such as Score({ points: 0 }), but got ${describe(value)}.`,
  );
}
