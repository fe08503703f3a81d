import { ContentError } from './content-error.ts';

/** Lines of a file, counted from 1, with both ends included. */
export interface LineRange {
  start: number;
  end: number;
}

const MARKER = /^\s*\/\/\s*#(region|endregion)\b(.*)$/;

/** Removes the region markers from `source`, and says which of the remaining lines each one held. */
export function extractRegions(
  source: string,
  file: string,
): { text: string; regions: Record<string, LineRange> } {
  const kept: string[] = [];
  const regions = new Map<string, LineRange>();
  const open: { name: string; start: number; markerLine: number }[] = [];
  const problem = (line: number, message: string): ContentError =>
    new ContentError([`${file}:${line}: ${message}`]);

  source.split('\n').forEach((line, index) => {
    const marker = MARKER.exec(line);
    const markerLine = index + 1;
    if (!marker) {
      kept.push(line);
    } else if (marker[1] === 'region') {
      const name = marker[2].trim();
      if (!/^[\w-]+$/.test(name)) {
        throw problem(markerLine, 'a region needs a one-word name, as in "// #region setup".');
      }
      if (regions.has(name) || open.some((region) => region.name === name)) {
        throw problem(markerLine, `there is already a region "${name}". Rename one of them.`);
      }
      open.push({ name, start: kept.length + 1, markerLine });
    } else {
      const region = open.pop();
      if (!region) {
        throw problem(markerLine, 'no region is open here. Remove this "// #endregion".');
      }
      let { start } = region;
      let end = kept.length;
      while (start <= end && kept[start - 1].trim() === '') start++;
      while (start <= end && kept[end - 1].trim() === '') end--;
      if (start > end) {
        throw problem(region.markerLine, `region "${region.name}" is empty. Fill it or remove it.`);
      }
      regions.set(region.name, { start, end });
    }
  });

  const unclosed = open.pop();
  if (unclosed) {
    throw problem(
      unclosed.markerLine,
      `region "${unclosed.name}" never ends. Add "// #endregion".`,
    );
  }
  return { text: kept.join('\n'), regions: Object.fromEntries(regions) };
}
