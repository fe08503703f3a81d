import { describe } from '../describe.ts';
import type { ColumnSet } from '../schema/layout.ts';
import type { Cells } from '../schema/rows.ts';
import type { Anchor, Position } from '../schema/views.ts';
import type { World } from '../world/world.ts';
import { type Resource, type ResourceInfo, resourceInfoOf, ResourceValue } from './resource.ts';

/** Where a world keeps one resource. It outlives the value, so systems can hold on to it. */
class ResourceCell implements Anchor, Position {
  readonly columns: ColumnSet;
  readonly row = 0;
  readonly #info: ResourceInfo;
  readonly #world: World;
  #present = false;
  #readable: unknown;
  #writable: unknown;

  constructor(info: ResourceInfo, world: World) {
    this.#info = info;
    this.#world = world;
    const { fields } = info;
    this.columns = fields?.rows.createColumns() ?? {};
    if (!fields) return;
    for (const { key, ArrayType } of fields.layout.columns) {
      if (ArrayType) this.columns[key] = new ArrayType(new ArrayBuffer(8), 0, 1);
    }
    this.#readable = new (fields.lastingView(false))(this);
    this.#writable = new (fields.lastingView(true))(this);
  }

  get(mutable: boolean): unknown {
    if (!this.#present) this.set(this.#createDefault());
    return mutable ? this.#writable : this.#readable;
  }

  set(value: unknown): void {
    const { fields } = this.#info;
    if (fields) fields.rows.write(this.columns, 0, value as Cells);
    else this.#readable = this.#writable = value;
    this.#present = true;
  }

  read(): Position {
    return this;
  }

  write(): Position {
    return this;
  }

  #createDefault(): unknown {
    const { name, fields, create } = this.#info;
    if (fields) return fields.defaults.cells;
    if (create) return create(this.#world);
    throw new Error(
      `The resource ${name} is missing and has no default. Call insertResource(${name}(…)) first, ` +
        'or add the plugin that provides it.',
    );
  }
}

/** A world's resources. */
export class Resources {
  readonly #cells = new Map<ResourceInfo, ResourceCell>();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  cellOf(type: Resource): ResourceCell {
    return this.#cell(resourceInfoOf(type));
  }

  insert(value: ResourceValue): void {
    checkResourceValue(value);
    this.#cell(value.info).set(value.value);
  }

  #cell(info: ResourceInfo): ResourceCell {
    let cell = this.#cells.get(info);
    if (!cell) this.#cells.set(info, (cell = new ResourceCell(info, this.#world)));
    return cell;
  }
}

export function checkResourceValue(value: ResourceValue): void {
  if (value instanceof ResourceValue) return;
  throw new TypeError(
    `insertResource takes a value such as Score({ points: 0 }), but got ${describe(value)}.`,
  );
}
