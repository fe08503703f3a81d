import { type Component, findInfo, infoOf } from '../component/component.ts';
import { describe } from '../describe.ts';
import { findResourceInfo, type Resource } from '../resource/resource.ts';
import type { Columns, MutColumns } from '../schema/schema.ts';
import type { Condition } from './condition.ts';

/** Write access to a component or a resource. Made by {@link mut}. */
export class Mut<T> {
  readonly kind = 'mut';
  readonly target: T;

  /** @internal */
  constructor(target: T) {
    this.target = target;
  }
}

/** A component that matching entities may lack. Made by {@link optional}. */
export class Optional<T> {
  readonly kind = 'optional';
  readonly term: T;

  /** @internal */
  constructor(term: T) {
    this.term = term;
  }
}

/** A term that narrows a query and passes no data. */
export class Filter {
  readonly kind = 'filter';
  /** @internal */
  readonly condition: Condition;

  /** @internal */
  constructor(condition: Condition) {
    this.condition = condition;
  }
}

export type Access = Component | Mut<Component>;

/** One argument of a query. */
export type Term = Access | Optional<Access> | Filter;

export type Item<T> =
  T extends Mut<Component<unknown, unknown, infer Write>>
    ? Write
    : T extends Component<unknown, infer Read>
      ? Read
      : T extends Optional<infer Inner>
        ? Item<Inner> | undefined
        : never;

type ColumnsItem<T> =
  T extends Mut<Component<infer S>>
    ? MutColumns<S>
    : T extends Component<infer S>
      ? Columns<S>
      : T extends Optional<infer Inner>
        ? ColumnsItem<Inner> | undefined
        : never;

/** A view for each term that is not a filter. */
export type Items<Terms> = Terms extends readonly [infer First, ...infer Rest]
  ? First extends Filter
    ? Items<Rest>
    : [Item<First>, ...Items<Rest>]
  : [];

/** The columns of each term that is not a filter. */
export type ColumnsItems<Terms> = Terms extends readonly [infer First, ...infer Rest]
  ? First extends Filter
    ? ColumnsItems<Rest>
    : [ColumnsItem<First>, ...ColumnsItems<Rest>]
  : [];

/**
 * Asks for write access to a component or a resource. Writing marks a component changed; reading
 * does not. Everything that is not wrapped in `mut` is read-only.
 *
 * @example
 * const Health = component('Health', { points: f32(100) });
 *
 * const heal = system('heal', { wounded: query(mut(Health)) }, ({ wounded }) => {
 *   wounded.each((health) => (health.points += 1));
 * });
 */
export function mut<T extends Component | Resource>(target: T): Mut<T> {
  const info = findInfo(target);
  if (!info && !findResourceInfo(target)) {
    throw new TypeError(`mut() takes a component or resource type, but got ${describe(target)}.`);
  }
  if (info?.immutable) {
    throw new TypeError(`${info.name} is immutable. Insert a new ${info.name} to replace it.`);
  }
  return new Mut(target);
}

/** Passes a component when the entity has it and undefined when not, without narrowing the query. */
export function optional<T extends Access>(term: T): Optional<T> {
  return new Optional(term);
}

function all(kind: 'has' | 'lacks' | 'added' | 'changed', types: Component[]): Filter {
  return new Filter({ kind: 'and', parts: types.map((type) => ({ kind, info: infoOf(type) })) });
}

/** Matches entities that have all of these components, without passing their data. */
export function having(...types: Component[]): Filter {
  return all('has', types);
}

/** Matches entities that have none of these components. */
export function without(...types: Component[]): Filter {
  return all('lacks', types);
}

/** Matches entities that gained the component since the system last ran. It passes no data. */
export function added(type: Component): Filter {
  return all('added', [type]);
}

/**
 * Matches entities whose component was added or written to since the system last ran. It passes
 * no data.
 */
export function changed(type: Component): Filter {
  return all('changed', [type]);
}

/** Matches entities that pass at least one of these filters. */
export function or(...filters: Filter[]): Filter {
  const parts = filters.map((filter) => {
    if (filter instanceof Filter) return filter.condition;
    throw new TypeError(`or() takes filters such as having(Player), but got ${describe(filter)}.`);
  });
  return new Filter({ kind: 'or', parts });
}
