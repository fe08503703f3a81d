let segmenter: Intl.Segmenter | undefined;

/** Splits text into what a reader takes as characters, such as a letter with its accents. */
export function clustersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Spaces at which a line may end, and so not the no-break ones. */
export function isSpace(cluster: string): boolean {
  return /^[ \t\u2000-\u2006\u2008-\u200b\u3000]$/.test(cluster);
}

const UNSPACED =
  /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3001-\u303f\u30fc\uff01-\uff60]/u;
const NEVER_FIRST =
  /^[\p{Pe}\p{Pf}\u00a0\u202f\u2060,.:;!?…、。，．：；！？・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NEVER_LAST = /^[\p{Ps}\p{Pi}\u00a0\u202f\u2060]/u;

/** Whether a line may start with the cluster at `at`. */
export function canBreakBefore(clusters: readonly string[], at: number): boolean {
  const [before, after] = [clusters[at - 1], clusters[at]];
  if (isSpace(after)) return false;
  if (isSpace(before)) return true;
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
  // A hyphen joins two words, but a minus sign belongs to its number.
  if (/^[-‐–—]$/.test(before)) return /^\p{L}/u.test(clusters[at - 2] ?? '');
  return UNSPACED.test(before) || UNSPACED.test(after);
}
