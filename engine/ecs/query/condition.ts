import type { ComponentInfo } from '../component/info.ts';
import type { Store } from '../storage/store.ts';
import type { Table } from '../storage/table.ts';

/** What an entity must satisfy to match a query. */
export type Condition =
  | { readonly kind: 'has' | 'lacks' | 'added' | 'changed'; readonly info: ComponentInfo }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] };

/** How many of a table's rows match. Ordered, so that `and` is a minimum and `or` a maximum. */
export const NONE = 0;
export const SOME = 1;
export const ALL = 2;

export function usesTicks(condition: Condition): boolean {
  if ('parts' in condition) return condition.parts.some(usesTicks);
  return condition.kind === 'added' || condition.kind === 'changed';
}

/**
 * Judges a whole table without reading its rows.
 * @param since Undefined asks what holds at any time.
 */
export function judge(condition: Condition, table: Table, since: number | undefined): number {
  if ('parts' in condition) {
    const isAnd = condition.kind === 'and';
    let verdict = isAnd ? ALL : NONE;
    for (const part of condition.parts) {
      const next = judge(part, table, since);
      verdict = isAnd ? Math.min(verdict, next) : Math.max(verdict, next);
    }
    return verdict;
  }
  const store = table.storeOf[condition.info.id];
  if (condition.kind === 'lacks') return store ? NONE : ALL;
  if (!store) return NONE;
  if (condition.kind === 'has') return ALL;
  if (since === undefined) return SOME;
  if (condition.kind === 'added') return store.lastAdded > since ? SOME : NONE;
  if (store.allChanged > since) return ALL;
  return store.lastChanged > since ? SOME : NONE;
}

/** A bit for each of up to 32 rows from `start`, set where the row matches. Spare bits mean nothing. */
export function matchRows(
  condition: Condition,
  table: Table,
  since: number,
  start: number,
  count: number,
): number {
  if ('parts' in condition) {
    const isAnd = condition.kind === 'and';
    let bits = isAnd ? -1 : 0;
    for (const part of condition.parts) {
      const next = matchRows(part, table, since, start, count);
      bits = isAnd ? bits & next : bits | next;
    }
    return bits;
  }
  const verdict = judge(condition, table, since);
  if (verdict !== SOME) return verdict === ALL ? -1 : 0;
  const store = table.storeOf[condition.info.id] as Store;
  const ticks = condition.kind === 'added' ? store.added : store.changed;
  let bits = 0;
  for (let bit = 0; bit < count; bit++) if (ticks[start + bit] > since) bits |= 1 << bit;
  return bits;
}
