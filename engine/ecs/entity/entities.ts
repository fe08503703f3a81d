import { type Entity, SLOT_COUNT, slotOf } from './entity.ts';

/** Hands out entity ids and knows which are alive. */
export class Entities {
  count = 0;
  /** By slot: the id that lives there, or NaN, which equals nothing. Slot 0 is never used. */
  #living = new Float64Array(64).fill(NaN);
  /** Ids never handed out before, for slots that are free again. */
  #recycled: number[] = [];
  #nextSlot = 1;

  /** An id that is not alive until `activate`, so commands can name an entity before it exists. */
  reserve(): Entity {
    const recycled = this.#recycled.pop();
    if (recycled !== undefined) return recycled as Entity;
    if (this.#nextSlot === SLOT_COUNT) {
      throw new RangeError(
        `A world holds at most ${SLOT_COUNT - 1} entities. Despawn some before spawning more.`,
      );
    }
    if (this.#nextSlot === this.#living.length) {
      const grown = new Float64Array(this.#nextSlot * 2).fill(NaN);
      grown.set(this.#living);
      this.#living = grown;
    }
    return this.#nextSlot++ as Entity;
  }

  activate(entity: Entity): void {
    this.#living[slotOf(entity)] = entity;
    this.count++;
  }

  /** Ends a living or reserved id. A slot whose generations have run out is never used again. */
  release(entity: Entity): void {
    if (this.isAlive(entity)) this.count--;
    this.#living[slotOf(entity)] = NaN;
    const successor = entity + SLOT_COUNT;
    if (successor <= Number.MAX_SAFE_INTEGER) this.#recycled.push(successor);
  }

  isAlive(entity: Entity): boolean {
    return this.#living[slotOf(entity)] === entity;
  }
}
