declare const brand: unique symbol;

/**
 * The id of one thing in a world. It is a plain number, never 0, so it works as a `Map` key. Once
 * its entity is despawned, an id stays dead: no later entity gets the same one.
 */
export type Entity = number & { readonly [brand]: true };

/** An id is `generation * SLOT_COUNT + slot`, which a double holds exactly. */
export const SLOT_COUNT = 0x1000000;

export function slotOf(entity: number): number {
  return entity & 0xffffff;
}

export function describeEntity(entity: Entity): string {
  if (typeof entity !== 'number') return String(entity);
  return `${slotOf(entity)}v${Math.floor(entity / SLOT_COUNT)}`;
}
