import {
  ChildOf,
  Children,
  type Component,
  ComponentValue,
  copyValue,
  describeEntity,
  type Entity,
  infoOf,
  type Members,
  remapValue,
  type Resource,
  ResourceValue,
  snapshot,
  type World,
} from '../ecs/index.ts';
import { isRecord, reflect } from '../reflect/index.ts';
import { FromScene, type SceneContent, type SceneEntity } from './content.ts';

/** What {@link Scene.capture} takes from a world. */
export interface CaptureOptions {
  /** These and their descendants. Default: every entity. */
  readonly entities?: Iterable<Entity>;
  /** Resources with schemas. Default: none. */
  readonly resources?: readonly Resource[];
  /** Take only these components. Default: all that the engine does not work out for itself. */
  readonly allow?: readonly Component[];
  /** Never take these. `FromScene` leaves out all that each `SceneRoot` spawned, which it then spawns anew. */
  readonly deny?: readonly Component[];
}

/** Each parent comes just before its children, so that spawning in this order keeps theirs. */
function inTreeOrder(
  { storage }: World,
  chosen: Iterable<Entity> | undefined,
  skipsSpawned: boolean,
): Entity[] {
  const childrenOf = (entity: Entity): readonly Entity[] =>
    (storage.cellOf(entity, infoOf(Children)) as Members | undefined)?.list ?? [];
  const everyone = (): Entity[] =>
    storage.main.tables
      .flatMap(({ entities, count }) => Array.from(entities.subarray(0, count)) as Entity[])
      .sort((a, b) => a - b);
  const family = new Set(chosen ?? everyone());
  for (const entity of family) {
    if (!storage.entities.isAlive(entity)) {
      throw new Error(`Cannot capture entity ${describeEntity(entity)}: it is not alive.`);
    }
    for (const child of childrenOf(entity)) family.add(child);
  }
  const pending = [...family]
    .filter((entity) => !family.has(storage.cellOf(entity, infoOf(ChildOf)) as Entity))
    .reverse();
  const ordered: Entity[] = [];
  for (let entity = pending.pop(); entity; entity = pending.pop()) {
    ordered.push(entity);
    for (const child of childrenOf(entity).toReversed()) {
      if (!skipsSpawned || !storage.storeOf(child, infoOf(FromScene))) pending.push(child);
    }
  }
  return ordered;
}

function checkOptions(options: CaptureOptions): void {
  const isList = (value: unknown): boolean =>
    value === undefined || Symbol.iterator in Object(value);
  const fits = ([key, value]: [string, unknown]): boolean =>
    ['entities', 'resources', 'allow', 'deny'].includes(key) && isList(value);
  if (isRecord(options) && Object.entries(options).every(fits)) return;
  throw new TypeError(
    'Scene.capture takes a world and { entities, resources, allow, deny }, each a list.',
  );
}

export function capture(world: World, options: CaptureOptions): SceneContent {
  checkOptions(options);
  const { storage } = world;
  const allowed = options.allow && new Set(options.allow.map(infoOf));
  const denied = new Set(options.deny?.map(infoOf));
  const ordered = inTreeOrder(world, options.entities, denied.has(infoOf(FromScene)));
  const places = new Map(ordered.map((entity, at) => [entity, (at + 1) as Entity]));
  const renumber = (value: ComponentValue): ComponentValue =>
    remapValue(value, (entity) => {
      if (places.has(entity) || !world.isAlive(entity)) return places.get(entity);
      const { name } = value.info;
      throw new Error(
        `${name} names entity ${describeEntity(entity)}, which is not in the scene. Capture that too, or leave ${name} out.`,
      );
    });

  const entities = ordered.map((entity): SceneEntity => {
    const isTop = !places.has(storage.cellOf(entity, infoOf(ChildOf)) as Entity);
    const stores = storage.storesOf(entity).filter(({ info }) => {
      if (info.bookkeeping || info.derived || (isTop && info.type === ChildOf)) return false;
      if (info.type === FromScene) return !isTop;
      return (allowed?.has(info) ?? true) && !denied.has(info);
    });
    return {
      values: stores.map((store) => renumber(snapshot(store, entity))),
      off: stores
        .filter((store) => !store.isEnabled(store.domain.rowOf(entity)))
        .map(({ info }) => info),
    };
  });
  const resources = (options.resources ?? []).map((type) => {
    const { info } = world.resources.cellOf(type);
    if (!info.fields) throw new TypeError(`${info.name} has no schema, so a scene cannot hold it.`);
    const cells = info.fields.rows.pack(reflect(type).clone(world.resource(type)));
    return new ResourceValue(
      info,
      renumber(copyValue(new ComponentValue(info.fields, cells))).cells,
    );
  });
  return { entities, resources };
}
