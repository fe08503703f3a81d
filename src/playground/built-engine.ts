import { execFile } from 'node:child_process';
import { globSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const BUILT = 'dist/engine';

let building: Promise<unknown> | undefined;

const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale(): boolean {
  const builtAt = changedAt(`${BUILT}/index.d.ts`);
  const sources = globSync('engine/**/*.{ts,wgsl}', { exclude: ['**/*.test*.ts'] });
  return sources.some((file) => changedAt(file) > builtAt);
}

/**
 * The engine's modules and declarations as they are published, by their path in `dist/engine`.
 * It builds them first if a source is newer, as under the dev server.
 */
export async function builtEngine(): Promise<Record<string, string>> {
  if (!building && isStale()) {
    building = promisify(execFile)(process.execPath, ['scripts/build-engine.ts']);
  }
  await building?.finally(() => (building = undefined));
  return Object.fromEntries(
    globSync('**/*.{js,d.ts}', { cwd: BUILT })
      .sort()
      .map((file) => [file.replaceAll(path.sep, '/'), readFileSync(`${BUILT}/${file}`, 'utf8')]),
  );
}
