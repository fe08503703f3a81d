import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Example } from '../../src/catalog/index.ts';
import { comparePictures } from './pictures.ts';
import type { Capture, Size } from './studio.ts';

/** Small, because software rendering is slow. */
export const REFERENCE_SIZE: Size = { width: 480, height: 300 };

export const referenceFile = ({ id, output }: Example): string =>
  `tests/references/${id}.${output === 'canvas' ? 'png' : 'txt'}`;

export function writeFile(file: string, contents: Buffer | string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, contents);
}

export function writeReference(example: Example, { png, output }: Capture): void {
  writeFile(referenceFile(example), example.output === 'canvas' ? png : output);
}

export function compareOutput(actual: string, expected: string): string | undefined {
  const [got, wanted] = [actual, expected].map((text) =>
    text.replace(/^\uFEFF/, '').split(/\r?\n/),
  );
  for (let i = 0; i < Math.max(got.length, wanted.length); i++) {
    if (got[i] === wanted[i]) continue;
    const [is, was] = [got[i], wanted[i]].map((line) => JSON.stringify(line) ?? 'missing');
    return `line ${i + 1} is ${is}, not ${was}`;
  }
  return undefined;
}

/** Says how `capture` differs from the example's reference, or gives nothing if it matches. */
export function checkReference(example: Example, capture: Capture): string | undefined {
  const file = referenceFile(example);
  const update = `npm run example -- ${example.id} --update`;
  if (!existsSync(file)) return `There is no ${file}. Make it with "${update}".`;

  let difference: string | undefined;
  if (example.output === 'console') {
    difference = compareOutput(capture.output, readFileSync(file, 'utf8'));
  } else {
    const { summary, diff } = comparePictures(capture.png, readFileSync(file)) ?? {};
    const diffFile = `test-results/examples/${example.id}.diff.png`;
    if (diff) writeFile(diffFile, diff);
    difference = diff ? `${summary} (see ${diffFile})` : summary;
  }
  return (
    difference && `It does not match ${file}: ${difference}. If that is meant, run "${update}".`
  );
}
