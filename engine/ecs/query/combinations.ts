/** Every way to choose `size` of the items, each in the items' own order. */
export function* combinationsOf<T>(items: readonly T[], size: number): Generator<T[], void> {
  const picks = Array.from({ length: size }, (_, at) => at);
  while (size <= items.length) {
    yield picks.map((pick) => items[pick]);
    let at = size - 1;
    while (at >= 0 && picks[at] === items.length - size + at) at--;
    if (at < 0) return;
    for (picks[at++]++; at < size; at++) picks[at] = picks[at - 1] + 1;
  }
}

export type Repeated<T, Count extends number, SoFar extends T[] = []> = number extends Count
  ? T[]
  : SoFar['length'] extends Count
    ? SoFar
    : Repeated<T, Count, [...SoFar, T]>;
