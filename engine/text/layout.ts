import { canBreakBefore, clustersOf, isSpace } from './line-breaks.ts';

/** What layout needs to know of a font. Every length is for a size of 1. */
export interface Ruler {
  /** How far the font reaches above its baseline. */
  readonly ascent: number;
  readonly descent: number;
  advance(cluster: string): number;
  /** What to add to the gap between two neighbours. */
  kerning(left: string, right: string): number;
}

export interface LayoutOptions {
  readonly size: number;
  readonly align: 'left' | 'center' | 'right';
  /** 0 for no limit. */
  readonly maxWidth: number;
  /** As a multiple of `size`. */
  readonly lineHeight: number;
}

/** A cluster and the start of its baseline, rightwards and down from the top left of the text. */
export interface PlacedCluster {
  readonly cluster: string;
  readonly x: number;
  readonly y: number;
}

export interface TextLayout {
  /** That of the widest line. */
  readonly width: number;
  readonly height: number;
  /** All but the spaces. */
  readonly clusters: readonly PlacedCluster[];
}

interface Line {
  readonly clusters: readonly string[];
  readonly starts: readonly number[];
  readonly width: number;
}

const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };
const TAB_SPACES = 4;
/** A width that was stored in 32 bits must still fit the text that it was measured from. */
const SLACK = 1 + 1e-6;

/** The longest line that starts at `first` and is within `limit`. It holds at least one cluster. */
function takeLine(all: readonly string[], first: number, limit: number, ruler: Ruler): Line {
  const starts: number[] = [];
  let pen = 0;
  /** Where the last cluster that is not a space ends. */
  let inked = 0;
  let lastBreak: { end: number; width: number } | undefined;
  for (let at = first; at < all.length; at++) {
    const cluster = all[at];
    if (at > first) {
      if (inked > 0 && canBreakBefore(all, at)) lastBreak = { end: at, width: inked };
      pen += ruler.kerning(all[at - 1], cluster);
    }
    starts.push(pen);
    pen += cluster === '\t' ? TAB_SPACES * ruler.advance(' ') : ruler.advance(cluster);
    if (isSpace(cluster)) continue;
    if (pen > limit * SLACK && at > first) {
      const { end, width } = lastBreak ?? { end: at, width: inked };
      return { clusters: all.slice(first, end), starts, width };
    }
    inked = pen;
  }
  return { clusters: all.slice(first), starts, width: Math.max(inked, Math.min(pen, limit)) };
}

function wrap(paragraph: string, limit: number, ruler: Ruler): Line[] {
  const clusters = clustersOf(paragraph);
  const lines: Line[] = [];
  let first = 0;
  do {
    const line = takeLine(clusters, first, limit, ruler);
    lines.push(line);
    first += line.clusters.length;
  } while (first < clusters.length);
  return lines;
}

/** Breaks text into lines and places each cluster, from left to right. */
export function layOutText(text: string, options: LayoutOptions, ruler: Ruler): TextLayout {
  const { size, align, maxWidth, lineHeight } = options;
  if (text === '' || size === 0) return { width: 0, height: 0, clusters: [] };
  const limit = maxWidth > 0 ? maxWidth / size : Infinity;
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/).flatMap((part) => wrap(part, limit, ruler));
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const baseline = (lineHeight + ruler.ascent - ruler.descent) / 2;
  const clusters = lines.flatMap((line, row) => {
    const indent = (width - line.width) * ALIGNMENTS[align];
    const y = (row * lineHeight + baseline) * size;
    return line.clusters.flatMap((cluster, at) =>
      isSpace(cluster) ? [] : { cluster, x: (indent + line.starts[at]) * size, y },
    );
  });
  return { width: width * size, height: lines.length * lineHeight * size, clusters };
}
