import type { Entity } from '../entity/entity.ts';
import type { Commands } from '../system/commands.ts';
import type { World } from '../world/world.ts';

/** What a hook is told. */
export interface HookContext<Value> {
  readonly entity: Entity;
  /** A view of the component. */
  readonly value: Value;
  /** For reading, and for writing to resources and components. Spawning and the like must wait. */
  readonly world: World;
  /** Applied as soon as the change that fired the hook is complete. */
  readonly commands: Commands;
}

/** Functions that run at once, every time, as a component comes and goes. Views do not fire them. */
export interface Hooks<Value> {
  /** After an entity gains the component, and before `onInsert`. */
  onAdd?(context: HookContext<Value>): void;
  /** After a value is put in, whether it is the first or overwrites another. */
  onInsert?(context: HookContext<Value>): void;
  /** Before a value is overwritten or removed, while it can still be read. */
  onReplace?(context: HookContext<Value>): void;
  /** Before an entity loses the component or is despawned, and after `onReplace`. */
  onRemove?(context: HookContext<Value>): void;
}

export type HookName = keyof Hooks<unknown>;
