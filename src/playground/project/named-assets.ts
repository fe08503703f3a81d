import type { KitAsset } from './kit.ts';

/** The runs of path characters in a text, with whatever leads up to the assets' folder cut off. */
function piecesOf(text: string): Set<string> {
  // Embedded data holds every letter by itself, and so would spell anything.
  const plain = text.toLowerCase().replace(/\\[nrt]|%20|;base64,[a-z\d+/]*/g, ' ');
  const runs = plain.match(/[a-z_./-]+/g) ?? [];
  return new Set(runs.flatMap((run) => [run, run.replace(/^(.*assets\/|(\.\.?\/)+)/, '')]));
}

/** Digits may come from a counter, so they need no piece, and nor does what no piece can hold. */
function canSpell(path: string, pieces: ReadonlySet<string>): boolean {
  const reached = [0];
  for (let end = 1; end <= path.length; end++) {
    // An extension comes whole, or a program's one-letter names would spell any path.
    if (end > path.lastIndexOf('.') + 1 && /^[a-z]{2}/.test(path.slice(end - 1))) continue;
    const isFree = reached.at(-1) === end - 1 && /[^a-z_./-]/.test(path[end - 1]);
    if (isFree || reached.some((start) => pieces.has(path.slice(start, end)))) reached.push(end);
  }
  return reached.at(-1) === path.length;
}

/**
 * The `paths` that can be spelled by joining pieces of `text`. That finds a path however it is put
 * together, from templates, sums or lists, and errs on the side of too many.
 */
export function spelledPaths(text: string, paths: readonly string[]): string[] {
  const pieces = piecesOf(text);
  return paths.filter((path) => canSpell(path.toLowerCase(), pieces));
}

/** The assets that a program may load, with all that they need in turn. */
export function namedAssets(
  files: readonly { text: string }[],
  assets: Record<string, KitAsset>,
): string[] {
  const source = files.map(({ text }) => text).join('\n');
  const named = new Set(spelledPaths(source, Object.keys(assets)));
  for (const path of named) for (const needed of assets[path].needs) named.add(needed);
  return [...named].sort();
}
