import type { ComponentInfo, ComponentValue, ResourceValue } from '../ecs/index.ts';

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
