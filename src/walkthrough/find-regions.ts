import { ContentError, type Example, type ExampleFile, type LineRange } from '../catalog/index.ts';

/** The attributes of `<Excerpt>` and `<About>`. */
export interface RegionProps {
  /** Region names, with spaces between them. */
  region: string;
  file?: string;
}

export interface FoundRegions {
  source: ExampleFile;
  ranges: LineRange[];
  /** The value for `data-lines`, such as `main.ts:3-9 main.ts:20-22`. */
  lines: string;
}

/** Looks regions up in an example's source. An error blames `asker`, a file and perhaps a line. */
export function findRegions(
  example: Example,
  { region, file = 'main.ts' }: RegionProps,
  asker: string,
): FoundRegions {
  const source = example.files.find(({ name }) => name === file);
  if (!source) {
    const names = example.files.map(({ name }) => name).join(', ');
    throw new ContentError([
      `${asker}: examples/${example.id} has no ${file}. Use one of ${names}.`,
    ]);
  }
  const ranges = region
    .trim()
    .split(/\s+/)
    .map((name) => {
      if (Object.hasOwn(source.regions, name)) return source.regions[name];
      const known = Object.keys(source.regions).join(', ');
      throw new ContentError([
        `${asker}: examples/${example.id}/${file} has no region "${name}". Mark it with "// #region ${name}"${known && `, or use one of ${known}`}.`,
      ]);
    });
  const lines = ranges.map(({ start, end }) => `${file}:${start}-${end}`).join(' ');
  return { source, ranges, lines };
}

/** The code of the regions, each moved to the left margin. */
export function excerptText({ source, ranges }: FoundRegions): string {
  const all = source.text.split('\n');
  return ranges
    .map(({ start, end }) => {
      const lines = all.slice(start - 1, end);
      const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
      return lines.map((line) => line.slice(indent)).join('\n');
    })
    .join('\n\n');
}
