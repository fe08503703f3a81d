import {
  component,
  type ComponentInfo,
  type ComponentValue,
  type ResourceValue,
  str,
} from '../ecs/index.ts';

/**
 * Marks the children that a `SceneRoot` spawned, with their scene's path. A root that is cloned or
 * saved with them spawns no more.
 */
export const FromScene = component('FromScene', str());

export interface SceneEntity {
  readonly values: readonly ComponentValue[];
  /** The toggleable components that are switched off. */
  readonly off: readonly ComponentInfo[];
}

/** Wherever its values name an entity, they hold that entity's place in the list, from 1. */
export interface SceneContent {
  readonly entities: readonly SceneEntity[];
  readonly resources: readonly ResourceValue[];
}
