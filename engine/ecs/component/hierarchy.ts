import { relationship, type RelationshipType, type ReverseType } from './relationship.ts';

const hierarchy = relationship('ChildOf', 'Children', { cascade: true, acyclic: true });

/**
 * Makes an entity the child of another. A child's `Transform` is measured from its parent, and
 * despawning a parent despawns its children. Insert it again to reparent, or remove it to detach.
 *
 * @example
 * const world = new World();
 * const ship = world.spawn();
 * world.spawn(ChildOf(ship));
 */
export const ChildOf: RelationshipType = hierarchy[0];

/** An entity's children. The world adds, updates and removes it as {@link ChildOf} comes and goes. */
export const Children: ReverseType = hierarchy[1];
