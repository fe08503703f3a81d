import type { SystemAccess } from '../system/access.ts';
import type { Landmark } from './config.ts';
import type { Vertex } from './graph.ts';

/** Two systems whose order matters and is not fixed by any rule. */
export interface Ambiguity {
  readonly schedule: string;
  readonly systems: readonly [string, string];
  /** The components, resources and messages that one writes and the other uses, or `'World'`. */
  readonly conflicts: readonly string[];
}

/** The vertex and everything that it is inside. */
function surroundings(vertex: Vertex): Vertex[] {
  const found = new Set([vertex]);
  for (const { within } of found) for (const outer of within) found.add(outer);
  return [...found];
}

function isExcused(a: Vertex, b: Vertex): boolean {
  const names = new Set<Landmark | undefined>(
    surroundings(b).map(({ system, set }) => system ?? set),
  );
  return surroundings(a).some(({ indifferentTo }) =>
    indifferentTo?.some((other) => names.has(other)),
  );
}

export function findAmbiguities(
  schedule: string,
  sorted: readonly Vertex[],
  accessOf: (vertex: Vertex) => SystemAccess,
): Ambiguity[] {
  const systems = sorted.filter(({ system }) => system);
  const bitOf = new Map(systems.map((vertex, at) => [vertex, 1n << BigInt(at)]));
  // By vertex: a bit for each system that is certain to have run by its end.
  const upTo = new Map<Vertex, bigint>();
  for (const vertex of sorted) {
    const own = bitOf.get(vertex) ?? 0n;
    upTo.set(
      vertex,
      vertex.follows.reduce((bits, { from }) => bits | (upTo.get(from) ?? 0n), own),
    );
  }

  return systems.flatMap((later, at) =>
    systems.slice(0, at).flatMap((earlier): Ambiguity | [] => {
      if ((upTo.get(later) ?? 0n) & (bitOf.get(earlier) ?? 0n)) return [];
      const [first, second] = [accessOf(earlier), accessOf(later)];
      const conflicts = first.conflictsWith(second);
      if (conflicts.length === 0 || isExcused(earlier, later) || isExcused(later, earlier))
        return [];
      return { schedule, systems: [first.systemName, second.systemName], conflicts };
    }),
  );
}
