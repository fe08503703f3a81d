/** Hands out labels that no two things of one kind share. */
export class Labels {
  readonly #counts = new Map<string, number>();

  take(name: string): string {
    let label = name;
    let count = this.#counts.get(name) ?? 0;
    while (this.#counts.has(label)) label = `${name}.${++count}`;
    this.#counts.set(label, 1).set(name, Math.max(count, 1));
    return label;
  }
}

/** Each thing's name, or its index if it has none. A label that is made up never takes a real name. */
export function labelAll<T extends { getName(): string }>(
  things: readonly T[],
  labels = new Labels(),
): Map<T, string> {
  const owners = new Map(
    things.toReversed().map((thing) => [String(thing.getName() || ''), thing]),
  );
  owners.delete('');
  const named = new Map(Array.from(owners, ([name, thing]) => [thing, labels.take(name)]));
  return new Map(
    things.map((thing, at) => [
      thing,
      named.get(thing) ?? labels.take(String(thing.getName() || at)),
    ]),
  );
}
