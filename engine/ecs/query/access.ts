import type { ComponentInfo } from '../component/info.ts';
import { type Atom, atomsOf, type Predicate } from './predicate.ts';
import type { Shape } from './shape.ts';

/** What a query can touch, and on which entities, judged from its terms alone. */
export interface QueryAccess {
  /** Each component that it looks at, with whether it writes. */
  readonly uses: ReadonlyMap<ComponentInfo, boolean>;
  /** Its filter as an OR of ANDs: an entity matches only if it passes all the atoms of one. */
  readonly alternatives: readonly (readonly Atom[])[];
}

function alternativesOf(predicate: Predicate): Atom[][] {
  if (!('parts' in predicate)) return [[predicate]];
  const parts = predicate.parts.map(alternativesOf);
  if (predicate.kind === 'or') return parts.flat();
  return parts.reduce((left, right) => left.flatMap((a) => right.map((b) => [...a, ...b])), [[]]);
}

export function accessOf({ data, predicate }: Shape): QueryAccess {
  // A change filter reads what a write to the component sets. `having` and `without` read nothing.
  const watched = atomsOf(predicate).filter(({ kind }) => kind === 'added' || kind === 'changed');
  const uses = new Map(watched.map(({ info }) => [info, false]));
  for (const { info, mutable } of data) uses.set(info, mutable);
  return { uses, alternatives: alternativesOf(predicate) };
}

/** The components that one writes and the other uses. */
export function clashingNames(a: QueryAccess, b: QueryAccess): string[] {
  const clashes = [...a.uses].filter(
    ([info, writes]) => b.uses.has(info) && (writes || b.uses.get(info)),
  );
  return clashes.map(([{ name }]) => name);
}

/** Whether some entity could match both. */
export function canOverlap(a: QueryAccess, b: QueryAccess): boolean {
  const isPossible = (atoms: readonly Atom[]): boolean =>
    !atoms.some(
      (lack) =>
        lack.kind === 'lacks' &&
        atoms.some(({ kind, info }) => kind !== 'lacks' && info === lack.info),
    );
  return a.alternatives.some((left) =>
    b.alternatives.some((right) => isPossible([...left, ...right])),
  );
}
