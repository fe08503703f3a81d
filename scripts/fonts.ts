import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const fromHere = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const CONVERTER = fromHere('convert-fonts.ts');
const PACKAGES = [
  '@fontsource-variable/inter',
  '@fontsource-variable/jetbrains-mono',
  '@fontsource/noto-sans-jp',
];

/** The path of the fontconfig file, which is made with its fonts if they are not in the cache. */
function ensureFonts(): string {
  const sources = PACKAGES.map((name) => fromHere(`../node_modules/${name}/package.json`));
  const hash = createHash('sha256');
  for (const file of [CONVERTER, ...sources]) hash.update(readFileSync(file));
  const folder = fromHere(`../node_modules/.cache/covey-fonts-${hash.digest('hex').slice(0, 12)}`);
  const config = path.join(folder, 'fonts.conf');
  if (existsSync(config)) return config;

  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    // Converting is asynchronous, and Playwright's settings are not.
    execFileSync(process.execPath, [CONVERTER, draft], { stdio: 'inherit' });
    renameSync(draft, folder);
  } catch (error) {
    // Another process may have got there first.
    if (!existsSync(config)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return config;
}

/**
 * The environment for a Chromium that has only our fonts, so that pictures of text are the same on
 * every Linux machine. Other systems do not find fonts through fontconfig.
 */
export function withOwnFonts(): NodeJS.ProcessEnv {
  if (process.platform !== 'linux') return process.env;
  return { ...process.env, FONTCONFIG_FILE: ensureFonts() };
}
