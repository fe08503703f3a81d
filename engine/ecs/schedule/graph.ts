import type { System } from '../system/system.ts';
import type { Schedulable } from './config.ts';

/** The moment at which a system or a group of them starts or ends. */
export interface Vertex {
  readonly follows: Edge[];
  readonly system?: System<unknown>;
  readonly condition?: System<boolean>;
  /** The start of the group around it. If that is skipped, so is this. */
  readonly within?: Vertex;
}

export interface Edge {
  readonly from: Vertex;
}

interface Span {
  readonly start: Vertex;
  readonly end: Vertex;
}

/**
 * Puts a schedule's systems in an order that obeys their rules, and otherwise keeps to the order in
 * which they were added. Groups have a start and an end vertex, so ordering two groups takes one
 * edge, not one for each pair of members.
 */
export function sortSystems(scheduleName: string, entries: readonly Schedulable[]): Vertex[] {
  const systemVertices: Vertex[] = [];
  const occurrences = new Map<System<unknown>, Vertex[]>();
  const orderings: (() => void)[] = [];
  const connect = (from: Vertex, to: Vertex): void => void to.follows.push({ from });

  const find = (system: System<unknown>, span: Span): Vertex[] => {
    const found = occurrences.get(system);
    if (found) return found;
    const subject = systemVertices.find((vertex) => isWithin(vertex, span.start))?.system?.name;
    throw new Error(
      `'${subject}' is ordered against '${system.name}', which is not in the ${scheduleName} ` +
        'schedule. Add it there, or drop the rule.',
    );
  };

  const expand = (entry: Schedulable, within: Vertex | undefined): Span => {
    const { rules } = entry;
    const follows = within ? [{ from: within }] : [];
    if (!rules) {
      const system = entry as System<unknown>;
      const vertex: Vertex = { follows, system, within };
      systemVertices.push(vertex);
      occurrences.set(system, [...(occurrences.get(system) ?? []), vertex]);
      return { start: vertex, end: vertex };
    }
    const start: Vertex = { follows, within };
    const gate = (rules.conditions ?? []).reduce<Vertex>(
      (from, condition) => ({ follows: [{ from }], condition, within: from }),
      start,
    );
    const span: Span = { start, end: { follows: rules.members.length ? [] : [{ from: gate }] } };
    let previous: Span | undefined;
    for (const member of rules.members) {
      const next = expand(member, gate);
      connect(next.end, span.end);
      if (previous && rules.chained) connect(previous.end, next.start);
      previous = next;
    }
    orderings.push(() => {
      for (const other of rules.after ?? []) find(other, span).forEach((v) => connect(v, start));
      for (const other of rules.before ?? [])
        find(other, span).forEach((v) => connect(span.end, v));
    });
    return span;
  };

  for (const entry of entries) expand(entry, undefined);
  for (const applyOrdering of orderings) applyOrdering();
  return sortAfterPredecessors(scheduleName, systemVertices);
}

function isWithin({ within }: Vertex, group: Vertex): boolean {
  return within !== undefined && (within === group || isWithin(within, group));
}

/** Depth-first with a stack of its own, since a chain may be thousands of systems long. */
function sortAfterPredecessors(scheduleName: string, roots: readonly Vertex[]): Vertex[] {
  const sorted = new Set<Vertex>();
  const nextEdge = new Map<Vertex, number>();
  for (const root of roots) {
    const path = sorted.has(root) ? [] : [root];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      const at = nextEdge.get(vertex) ?? 0;
      nextEdge.set(vertex, at + 1);
      const from = vertex.follows[at]?.from;
      if (!from) {
        sorted.add(vertex);
        path.pop();
      } else if (!sorted.has(from)) {
        if (nextEdge.has(from)) throw cycleError(scheduleName, path.slice(path.indexOf(from)));
        path.push(from);
      }
    }
  }
  return [...sorted];
}

function cycleError(scheduleName: string, backwards: readonly Vertex[]): Error {
  const names = backwards.flatMap(({ system }) => system?.name ?? []);
  const cycle = [names[0], ...names.toReversed()].join(' → ');
  return new Error(
    `Systems in the ${scheduleName} schedule are ordered in a cycle: ${cycle}. Drop one of the rules.`,
  );
}
