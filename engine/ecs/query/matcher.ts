import type { Reader } from '../change/clock.ts';
import type { Entity } from '../entity/entity.ts';
import type { Storage } from '../storage/storage.ts';
import type { Table } from '../storage/table.ts';
import { ALL, judge, matchRows, NONE, SOME } from './condition.ts';
import { Ranges } from './ranges.ts';
import type { Shape } from './shape.ts';

/** Finds the tables and rows that a query matches. */
export class Matcher {
  readonly storage: Storage;
  readonly shape: Shape;
  readonly #reader: Reader | undefined;
  /** A query outside a system has nothing but its own loops to say what it has seen. */
  readonly #ownsReader: boolean;
  readonly #tables: Table[] = [];
  #tablesSeen = 0;

  constructor(storage: Storage, shape: Shape, systemReader: Reader | undefined) {
    this.storage = storage;
    this.shape = shape;
    this.#ownsReader = shape.usesTicks && !systemReader;
    this.#reader = this.#ownsReader ? storage.clock.createReader() : systemReader;
  }

  /** The tables that can hold a match. Only archetypes made since the last call are examined. */
  tables(): readonly Table[] {
    const { tables } = this.storage.archetypes;
    for (; this.#tablesSeen < tables.length; this.#tablesSeen++) {
      const table = tables[this.#tablesSeen];
      if (judge(this.shape.condition, table, undefined) !== NONE) this.#tables.push(table);
    }
    return this.#tables;
  }

  /** Puts the table's matching rows in `ranges`, and says whether there are any. */
  select(table: Table, ranges: Ranges): boolean {
    ranges.length = 0;
    const { count } = table;
    if (count === 0) return false;
    const { condition, usesTicks } = this.shape;
    const since = this.#reader?.since ?? 0;
    const verdict = usesTicks ? judge(condition, table, since) : ALL;
    if (verdict === ALL) ranges.add(0, count);
    for (let start = 0; verdict === SOME && start < count; start += 32) {
      const rows = Math.min(32, count - start);
      ranges.addBits(start, rows, matchRows(condition, table, since, start, rows));
    }
    return ranges.length > 0;
  }

  matches(entity: Entity): boolean {
    const { entities, archetypes } = this.storage;
    if (!entities.isAlive(entity)) return false;
    const since = this.#reader?.since ?? 0;
    const table = archetypes.tableOf(entity);
    return (matchRows(this.shape.condition, table, since, archetypes.rowOf(entity), 1) & 1) === 1;
  }

  /** Like `matches`, but blind to change filters, which were settled when a walk began. */
  stillFits(entity: Entity): boolean {
    const { entities, archetypes } = this.storage;
    if (!entities.isAlive(entity)) return false;
    return judge(this.shape.condition, archetypes.tableOf(entity), undefined) !== NONE;
  }

  /** Visits each table that has matches, with rows held still. */
  scan(visit: (table: Table, ranges: Ranges) => void): void {
    const ranges = this.open();
    try {
      const tables = this.tables();
      for (let at = 0; at < tables.length; at++) {
        if (this.select(tables[at], ranges)) visit(tables[at], ranges);
      }
    } finally {
      this.close(ranges);
    }
  }

  /** Holds rows still until `close`. */
  open(): Ranges {
    this.storage.openLoops++;
    return Ranges.borrow();
  }

  close(ranges: Ranges): void {
    this.storage.openLoops--;
    ranges.giveBack();
  }

  /** Records that the matches so far have been seen. */
  finishWalk(): void {
    if (this.#ownsReader) this.storage.clock.catchUp(this.#reader as Reader);
  }
}
