import type { System } from '../system/system.ts';
import {
  type Condition,
  type Landmark,
  type Rules,
  type Schedulable,
  SystemSet,
} from './config.ts';

/** The moment at which a system, or a group or set of them, starts or ends. */
export interface Vertex {
  readonly follows: Edge[];
  readonly system?: System<unknown>;
  readonly condition?: Condition;
  /** The set that starts here. */
  readonly set?: SystemSet;
  /** The starts and conditions of what it is inside. If one of them is skipped, so is this. */
  readonly within: Vertex[];
  /** What it may run in any order with. */
  readonly indifferentTo?: readonly Landmark[];
}

export interface Edge {
  readonly from: Vertex;
  /** Whether commands queued up to `from` must be applied first. */
  readonly flush: boolean;
}

interface Span {
  readonly start: Vertex;
  readonly end: Vertex;
}

/**
 * A schedule's rules as a graph. Groups and sets have a start and an end vertex, so ordering two of
 * them takes one edge, not one for each pair of members.
 */
export class ScheduleGraph {
  /** In the order that they were added. */
  readonly systems: Vertex[] = [];
  readonly #name: string;
  readonly #spans = new Map<Landmark, Span[]>();

  constructor(name: string, entries: readonly Schedulable[]) {
    this.#name = name;
    const groups: [Rules, Span][] = [];
    for (const entry of entries) this.#expand(entry, groups);
    // A rule may name a system that was added after it.
    for (const [rules, span] of groups) {
      const flush = !rules.noFlush;
      for (const other of this.#find(rules.after, rules))
        span.start.follows.push({ from: other.end, flush });
      for (const other of this.#find(rules.before, rules))
        other.start.follows.push({ from: span.end, flush });
    }
  }

  /** Every vertex that must be in the order: the systems, then the ends of sets, which may be empty. */
  get roots(): Vertex[] {
    return [...this.systems, ...[...this.#spans.values()].map(([{ end }]) => end)];
  }

  #expand(entry: Schedulable, groups: [Rules, Span][]): Span {
    if (entry instanceof SystemSet) return this.#spanOf(entry);
    const { rules } = entry;
    if (!rules) {
      const system = entry as System<unknown>;
      const vertex: Vertex = { follows: [], within: [], system };
      const span = { start: vertex, end: vertex };
      this.systems.push(vertex);
      this.#spans.set(system, [...(this.#spans.get(system) ?? []), span]);
      return span;
    }

    const start: Vertex = { follows: [], within: [], indifferentTo: rules.ambiguousWith };
    const gate = (rules.conditions ?? []).reduce<Vertex>(
      (from, condition) => ({ follows: [{ from, flush: true }], condition, within: [from] }),
      start,
    );
    const span: Span = { start, end: { follows: [], within: [] } };
    let previous: Span | undefined;
    for (const member of rules.members) {
      const next = this.#expand(member, groups);
      nest(next, { start: gate, end: span.end });
      if (previous && rules.chained)
        next.start.follows.push({ from: previous.end, flush: !rules.noFlush });
      previous = next;
    }
    if (!previous) span.end.follows.push({ from: gate, flush: true });
    for (const set of rules.sets ?? []) nest(span, this.#spanOf(set));
    groups.push([rules, span]);
    return span;
  }

  #spanOf(set: SystemSet): Span {
    const known = this.#spans.get(set);
    if (known) return known[0];
    const start: Vertex = { follows: [], within: [], set };
    const span = { start, end: { follows: [{ from: start, flush: true }], within: [] } };
    this.#spans.set(set, [span]);
    return span;
  }

  #find(landmarks: readonly Landmark[] = [], rules: Rules): Span[] {
    return landmarks.flatMap((landmark) => {
      const spans =
        landmark instanceof SystemSet ? this.#spanOf(landmark) : this.#spans.get(landmark);
      if (spans) return spans;
      throw new Error(
        `'${leavesOf(rules.members)[0]?.name}' is ordered against '${landmark.name}', which is not in ` +
          `the ${this.#name} schedule. Add it there, or drop the rule.`,
      );
    });
  }
}

function nest(inner: Span, outer: Span): void {
  inner.start.follows.push({ from: outer.start, flush: true });
  inner.start.within.push(outer.start);
  outer.end.follows.push({ from: inner.end, flush: true });
}

/** The systems and sets that some entries are made of. */
export function leavesOf(entries: readonly Schedulable[]): Landmark[] {
  return entries.flatMap((entry) =>
    entry.rules ? leavesOf(entry.rules.members) : (entry as Landmark),
  );
}
