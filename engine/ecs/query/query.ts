import type { Reader } from '../change/clock.ts';
import { lastingView } from '../component/anchor.ts';
import { describe } from '../describe.ts';
import type { Entity } from '../entity/entity.ts';
import type { ReadonlyColumn } from '../schema/schema.ts';
import type { Storage } from '../storage/storage.ts';
import type { Table } from '../storage/table.ts';
import { CONNECT, type Param } from '../system/param.ts';
import { type ChunkCache, ChunkIterator } from './chunks.ts';
import { type Loop, loopFor, type Visitor } from './each.ts';
import { Matcher } from './matcher.ts';
import { checkFit, type Kernel, type Program } from './runnable.ts';
import { shapeOf } from './shape.ts';
import type { ColumnsItems, Items, Term } from './terms.ts';

/** A view for each of a query's data terms, then the entity. */
export type Row<Terms> = [...Items<Terms>, Entity];

/** The columns of each of a query's data terms, then the entities. All have the same length. */
export type Chunk<Terms> = readonly [...ColumnsItems<Terms>, ReadonlyColumn<Entity>];

/**
 * The entities that match some terms, and three ways through them: `each` is the easiest, `chunks`
 * hands over the raw columns, and `run` is the fastest.
 */
export class Query<Terms extends readonly Term[]> {
  readonly #matcher: Matcher;
  readonly #chunkCache: ChunkCache = [];
  #loop: Loop | undefined;
  #loopSource = '';
  #fittingProgram: Program | undefined;

  /** @internal */
  constructor(storage: Storage, terms: Terms, systemReader?: Reader) {
    this.#matcher = new Matcher(storage, shapeOf(terms), systemReader);
  }

  /** How many entities match. */
  get count(): number {
    let count = 0;
    this.#matcher.scan((_, ranges) => (count += ranges.rowCount));
    return count;
  }

  /**
   * Calls `visit` for every match, with a view of each data term and then the entity. The views are
   * lent: they move on to the next entity, and using one after the loop is an error.
   */
  each(visit: (...row: Row<Terms>) => void): void {
    if (typeof visit !== 'function') {
      throw new TypeError(`each() takes a function, but got ${describe(visit)}.`);
    }
    const matcher = this.#matcher;
    const source = visit.toString();
    if (!this.#loop || source !== this.#loopSource) {
      this.#loop = loopFor(matcher.shape.data, source);
      this.#loopSource = source;
    }
    const loop = this.#loop;
    matcher.scan((table, ranges) => loop.run(matcher.storage, table, ranges, visit as Visitor));
    matcher.finishWalk();
  }

  /**
   * Yields the entities that match as the loop starts, passing over any that stop matching. Its
   * views stay with their entities, so you can keep them, at the cost of making new ones each time.
   */
  *[Symbol.iterator](): IterableIterator<Row<Terms>> {
    const matcher = this.#matcher;
    const entities = this.#entities();
    matcher.finishWalk();
    for (const entity of entities) if (matcher.stillFits(entity)) yield this.#row(entity);
  }

  /** One entity's row, or undefined if it does not match. The views stay with the entity. */
  get(entity: Entity): Row<Terms> | undefined {
    return this.#matcher.matches(entity) ? this.#row(entity) : undefined;
  }

  /** The row of the only match. Throws if there is none, or more than one. */
  single(): Row<Terms> {
    const entities = this.#entities();
    if (entities.length !== 1) {
      throw new Error(
        `single() needs exactly one match, but ${this.#matcher.shape.label} has ` +
          `${entities.length}. Check count first, or loop over the query.`,
      );
    }
    this.#matcher.finishWalk();
    return this.#row(entities[0]);
  }

  /**
   * The matches as typed arrays, one set for each table or run of matching rows. Use them inside
   * the loop only. Every row of a `mut` term's chunk counts as changed.
   *
   * @example
   * const Height = component('Height', { y: f32() });
   *
   * for (const [height, entities] of new World().query(mut(Height)).chunks()) {
   *   for (let row = 0; row < entities.length; row++) height.y[row] -= 1;
   * }
   */
  chunks(): Iterable<Chunk<Terms>> {
    const iterate = (): unknown => new ChunkIterator(this.#matcher, this.#chunkCache);
    return { [Symbol.iterator]: iterate } as Iterable<Chunk<Terms>>;
  }

  /**
   * Runs a kernel over every match. The components that it assigns to count as changed.
   * @param uniforms Values for the kernel's plain fields. Those left out take their defaults.
   */
  run<Uniforms>(kernel: Kernel<Uniforms>, uniforms?: NoInfer<Uniforms>): void {
    if (typeof kernel?.compile !== 'function') {
      throw new TypeError(`run() takes a kernel made by kernel(), but got ${describe(kernel)}.`);
    }
    const matcher = this.#matcher;
    const { heap, clock } = matcher.storage;
    const program = kernel.compile();
    if (program !== this.#fittingProgram) checkFit(kernel.name, program, matcher.shape);
    this.#fittingProgram = program;
    const process = program.bind(heap, uniforms);
    matcher.scan((table, ranges) => {
      process(table, ranges);
      for (const { id } of program.writes) {
        for (let at = 0; at < ranges.length; at += 2) {
          const { bounds } = ranges;
          table.storeOf[id]?.markRange(bounds[at], bounds[at + 1], table.count, clock.tick);
        }
      }
    });
    matcher.finishWalk();
  }

  /**
   * Visits runs of matching rows with nothing made and nothing marked.
   * @internal
   */
  eachRange(visit: (table: Table, start: number, end: number) => void): void {
    this.#matcher.scan((table, { bounds, length }) => {
      for (let at = 0; at < length; at += 2) visit(table, bounds[at], bounds[at + 1]);
    });
  }

  #entities(): Entity[] {
    const entities: Entity[] = [];
    this.eachRange((table, start, end) => {
      for (let row = start; row < end; row++) entities.push(table.entityAt(row));
    });
    return entities;
  }

  #row(entity: Entity): Row<Terms> {
    const { storage, shape } = this.#matcher;
    const views = shape.data.map(({ info, mutable }) =>
      lastingView(storage, entity, info, mutable),
    );
    return [...views, entity] as unknown as Row<Terms>;
  }
}

/**
 * A system parameter for the entities that match all of the terms. A bare component is read, and
 * `mut` makes it writable; `having`, `without`, `added` and `changed` only narrow the match.
 *
 * @example
 * const Position = component('Position', { x: f32() });
 * const Speed = component('Speed', { x: f32(1) });
 * const Frozen = component('Frozen');
 *
 * const move = system(
 *   'move',
 *   { movers: query(mut(Position), Speed, without(Frozen)) },
 *   ({ movers }) => movers.each((position, speed) => (position.x += speed.x)),
 * );
 */
/* @__NO_SIDE_EFFECTS__ */
export function query<Terms extends Term[]>(...terms: Terms): Param<Query<Terms>> {
  const { usesTicks } = shapeOf(terms);
  return {
    [CONNECT](context) {
      const reader = usesTicks ? context.reader() : undefined;
      const connected = new Query(context.world.storage, terms, reader);
      return () => connected;
    },
  };
}
