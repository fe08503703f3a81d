import {
  ChildOf,
  type ComponentInfo,
  ComponentValue,
  copyValue,
  type Entity,
  LateLinks,
  remapValue,
  ResourceValue,
  type World,
} from '../ecs/index.ts';
import type { SceneContent } from './content.ts';

/** @param extras Go on each entity that has no parent within the scene. */
export function spawnContent(
  world: World,
  { entities, resources }: SceneContent,
  extras: readonly ComponentValue[],
): Entity[] {
  const { storage, structure } = world;
  structure.refuseInLoop('spawn a scene', 'queue');
  const made: Entity[] = [];
  const adopt = (value: ComponentValue): ComponentValue => {
    const own = remapValue(value, (place) => made[place - 1]);
    // Spawning copies the other objects.
    return value.info.objectFields.some(({ spec }) => !('copy' in spec)) ? copyValue(own) : own;
  };
  try {
    world.lifecycle.asOneChange(() => {
      while (made.length < entities.length) made.push(storage.entities.reserve());
      const links = new LateLinks(world);
      entities.forEach(({ values, off }, at) => {
        const isTop = !values.some(({ info }) => info.type === ChildOf);
        structure.spawn(made[at], [
          ...links.sift(made[at], values.map(adopt)),
          ...(isTop ? extras : []),
        ]);
        for (const { type } of off) if (type) world.setEnabled(made[at], type, false);
      });
      links.insertAll();
    });
  } catch (error) {
    structure.despawnAll([...made]);
    throw error;
  }
  for (const { info, value } of resources) {
    const { cells } = adopt(new ComponentValue(info.fields as ComponentInfo, value as unknown[]));
    world.insertResource(new ResourceValue(info, cells));
  }
  return made;
}
