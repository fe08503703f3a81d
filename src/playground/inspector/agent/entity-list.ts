import { ChildOf, Children, Disabled, type Entity, Name, optional, type World } from 'covey/ecs';
import { entityId, type EntityRow, slotOf } from '../protocol.ts';

/** Nearly everything has these, so they tell a reader nothing. */
const COMMON = /^(Global)?Transform$|Visibility$|^(ChildOf|Children|Name|Observed|Interaction)$/;

interface Placed {
  readonly entity: Entity;
  readonly depth: number;
}

/** Each entity once, in an order that holds still while tables reorder their rows. A sort would cost a frame. */
function bySlot(lists: readonly (readonly Entity[])[]): Float64Array {
  let last = 0;
  for (const list of lists) for (const entity of list) last = Math.max(last, slotOf(entity));
  const slots = new Float64Array(last + 1);
  for (const list of lists) for (const entity of list) slots[slotOf(entity)] = entity;
  let count = 0;
  for (let slot = 0; slot <= last; slot++) if (slots[slot] !== 0) slots[count++] = slots[slot];
  return slots.subarray(0, count);
}

/** The tree of a world's entities as one list, of which only the rows on screen are ever made. */
export class EntityList {
  readonly #world: World;
  readonly #eachName: (visit: (name: string, entity: Entity) => void) => void;
  #sorted: Float64Array = new Float64Array(0);
  #expanded = new Set<number>();

  constructor(world: World) {
    const named = world.query(Name, optional(Disabled));
    this.#world = world;
    this.#eachName = (visit) => named.each(({ value }, _, entity) => visit(value, entity));
  }

  /** With a filter, the list is flat: the entities whose name, or a component's, has that text in it. */
  update(filter: string, expanded: readonly number[]): void {
    const wanted = filter.trim().toLowerCase();
    const matches = (text: string): boolean => text.toLowerCase().includes(wanted);
    const lists = this.#world
      .tables()
      .filter(({ domain, components }) =>
        wanted ? components.some(matches) : domain === 'main' && !components.includes(ChildOf.name),
      )
      .map(({ entities }) => entities);
    if (wanted) {
      const found: Entity[] = [];
      this.#eachName((name, entity) => matches(name) && found.push(entity));
      lists.push(found);
    }
    this.#expanded = new Set(wanted ? [] : expanded);
    this.#sorted = bySlot(lists);
  }

  get total(): number {
    return this.#walk(this.#sorted, 0, () => false);
  }

  rows(first: number, count: number): EntityRow[] {
    const placed: Placed[] = [];
    this.#walk(this.#sorted, 0, (run, start, end, index, depth) => {
      const [from, to] = [start + Math.max(0, first - index), start + first + count - index];
      for (let at = from; at < Math.min(end, to); at++)
        placed.push({ entity: run[at] as Entity, depth });
    });
    return placed.map((row) => this.#describe(row));
  }

  /** -1 if it is not in the list. */
  indexOf(entity: Entity): number {
    let found = -1;
    this.#walk(this.#sorted, 0, (run, start, end, index) => {
      for (let at = start; at < end && found < 0; at++)
        if (run[at] === entity) found = index + at - start;
    });
    return found;
  }

  labelOf(entity: Entity): string {
    const name = this.#world.get(entity, Name)?.value;
    return name ? `${name} ${entityId(entity)}` : entityId(entity);
  }

  /** Visits runs of siblings that follow one another in the list. Returns the index after the last. */
  #walk(
    siblings: ArrayLike<number>,
    index: number,
    visit: (
      run: ArrayLike<number>,
      start: number,
      end: number,
      index: number,
      depth: number,
    ) => void,
    depth = 0,
  ): number {
    const isOpen = this.#expanded.size > 0;
    let start = 0;
    for (let at = isOpen ? 0 : siblings.length; at <= siblings.length; at++) {
      if (at < siblings.length && !this.#expanded.has(siblings[at])) continue;
      const end = Math.min(at + 1, siblings.length);
      visit(siblings, start, end, index, depth);
      index += end - start;
      start = end;
      const below = at < siblings.length && this.#world.get(siblings[at] as Entity, Children);
      if (below) index = this.#walk(below.entities, index, visit, depth + 1);
    }
    return index;
  }

  #describe({ entity, depth }: Placed): EntityRow {
    const world = this.#world;
    const names = world.componentsOf(entity).map(({ name }) => name);
    const telling = names.filter((name) => !COMMON.test(name));
    return {
      entity,
      depth,
      label: this.labelOf(entity),
      summary: (telling.length > 0 ? telling : names).join(', '),
      childCount: world.get(entity, Children)?.entities.length ?? 0,
    };
  }
}
