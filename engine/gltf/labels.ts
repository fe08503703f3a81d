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

/** Each thing's name, or its index if it has none. */
export function labelAll<T extends { getName(): string }>(
  things: readonly T[],
  labels = new Labels(),
): Map<T, string> {
  return new Map(things.map((thing, at) => [thing, labels.take(String(thing.getName() || at))]));
}
