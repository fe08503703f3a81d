import { AssetServer, checkKeys, type Handle, readVersioned } from '../asset/index.ts';
import {
  ChildOf,
  type ComponentInfo,
  ComponentValue,
  describe,
  Disabled,
  type Entity,
  infoOf,
  messageOf,
  Name,
  type ResourceValue,
  type World,
} from '../ecs/index.ts';
import {
  deserialize,
  explained,
  isRecord,
  Mismatch,
  type Reading,
  reflect,
  type Type,
  Types,
} from '../reflect/index.ts';
import { FromScene, type SceneContent, type SceneEntity } from './content.ts';

export const SCENE_FORMAT = { name: 'covey-scene', version: 1 };

function entriesOf(name: string, value: unknown = {}): [string, unknown][] {
  if (isRecord(value)) return Object.entries(value);
  throw new Error(`"${name}" must be an object, but is ${describe(value)}.`);
}

function itemsOf(name: string, value: unknown = []): unknown[] {
  if (Array.isArray(value)) return value;
  throw new Error(`"${name}" must be an array, but is ${describe(value)}.`);
}

/** The world would refuse a cycle too, but only with half of the scene spawned. */
function checkNoCycle(entities: readonly SceneEntity[], ids: readonly unknown[]): void {
  const targets = new Map<ComponentInfo, Map<number, number>>();
  entities.forEach(({ values }, at) => {
    for (const { info, cells } of values) {
      if (info.relationship?.acyclic)
        targets.set(info, (targets.get(info) ?? new Map()).set(at + 1, cells[0]));
    }
  });
  for (const [{ name }, links] of targets) {
    const reachedFrom = new Map<number, number>();
    for (const start of links.keys()) {
      let at: number | undefined = start;
      for (; at && !reachedFrom.has(at); at = links.get(at)) reachedFrom.set(at, start);
      if (at && reachedFrom.get(at) === start) {
        throw new Error(`entity ${ids[at - 1]} is in a cycle of ${name}.`);
      }
    }
  }
}

class Reader {
  /** The assets that the file names. None is started until the whole file has been read. */
  readonly handles = new Set<Handle<unknown>>();
  readonly places = new Map<unknown, Entity>();
  readonly #world: World;
  readonly #types = new Map<string, Type | undefined>();
  readonly #reading: Reading = {
    entity: (id) => {
      if (!this.places.has(id)) throw new Mismatch(`there is no entity ${id} in the file`);
      return this.places.get(id) as Entity;
    },
    handle: (collection, path, settings) => {
      const handle = this.#world
        .resource(AssetServer)
        .library.handleFor(collection, path, settings);
      this.handles.add(handle);
      return handle;
    },
  };

  constructor(world: World) {
    this.#world = world;
  }

  entity(record: Record<string, unknown>): SceneEntity {
    checkKeys(record, ['id', 'components', 'off']);
    const values = entriesOf('components', record.components).map(([name, json]) => {
      const info = this.#infoOf(name);
      if (info.bookkeeping)
        throw new Error(`the world maintains ${name}, so a file cannot hold it.`);
      const value = new ComponentValue(info, info.rows.pack(this.#value(name, json)));
      if (info.relationship && !value.cells[0]) throw new Error(`${name} needs a target.`);
      return value;
    });
    const infos = new Set(values.map(({ info }) => info));
    if (infos.size < values.length) throw new Error('it has one component under two names.');
    const off = itemsOf('off', record.off).map((name) => this.#infoOf(String(name)));
    const wrong = off.find((info) => !info.toggleable || !infos.has(info));
    if (wrong)
      throw new Error(`"off" lists ${wrong.name}, which is not one of its toggleable components.`);
    return { values, off };
  }

  resource(name: string, json: unknown): ResourceValue {
    const make = this.#typeOf(name, 'resource').resource as unknown as (
      init: unknown,
    ) => ResourceValue;
    return make(this.#value(name, json));
  }

  #infoOf(name: string): ComponentInfo {
    return infoOf(this.#typeOf(name, 'component').component as NonNullable<Type['component']>);
  }

  #typeOf(name: string, role: 'component' | 'resource'): Type {
    if (!this.#types.has(name)) {
      const core = [ChildOf, Disabled, FromScene, Name].find((type) => type.name === name);
      this.#types.set(name, this.#world.resource(Types).get(name) ?? (core && reflect(core)));
    }
    const type = this.#types.get(name);
    if (type?.[role]) return type;
    throw new Error(`the ${role} '${name}' is unknown. Register it in Types before loading.`);
  }

  #value(name: string, json: unknown): unknown {
    return explained(name, () =>
      deserialize((this.#types.get(name) as Type).field, json, this.#reading),
    );
  }
}

/** Checks the whole file, and changes nothing. The caller starts the loads of the handles. */
export function readScene(
  source: string | Uint8Array,
  world: World,
): [SceneContent, Set<Handle<unknown>>] {
  const file = readVersioned(source, SCENE_FORMAT, ['resources', 'entities']);
  const reader = new Reader(world);
  const records = itemsOf('entities', file.entities).map((record, at) => {
    if (!isRecord(record) || !Number.isSafeInteger(record.id) || (record.id as number) < 1) {
      throw new Error(`item ${at + 1} of "entities" needs an "id", a whole number from 1.`);
    }
    if (reader.places.has(record.id)) throw new Error(`two entities have the id ${record.id}.`);
    reader.places.set(record.id, (at + 1) as Entity);
    return record;
  });
  const entities = records.map((record) => {
    try {
      return reader.entity(record);
    } catch (cause) {
      throw new Error(`in entity ${record.id}, ${messageOf(cause)}`, { cause });
    }
  });
  checkNoCycle(
    entities,
    records.map(({ id }) => id),
  );
  const resources = entriesOf('resources', file.resources).map((entry) =>
    reader.resource(...entry),
  );
  return [{ entities, resources }, reader.handles];
}
