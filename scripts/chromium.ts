import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type LaunchOptions } from '@playwright/test';
import { withOwnFonts } from './fonts.ts';

const DISABLED_FEATURES = [
  // Every new context is a window, and these start processes for it that cost more than the page.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // Chromium reads only the last such list, so this one repeats what Playwright needs turned off.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  `--disable-features=${DISABLED_FEATURES.join(',')}`,
  // The processor paints a page faster by itself than by imitating a GPU.
  '--disable-gpu-rasterization',
];

// Software rendering gives the same picture on every machine. With only the first flag the device
// is lost at once, and with none there is no adapter.
const WEBGPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function usualLocations(env: NodeJS.ProcessEnv): string[] {
  const windowsFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [
    chromium.executablePath(),
    '/usr/bin/chromium',
    '/snap/bin/chromium',
    '/opt/google/chrome/chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windowsFolders.flatMap((folder) =>
      folder ? [path.join(folder, 'Google/Chrome/Application/chrome.exe')] : [],
    ),
  ];
}

/** Looks in `CHROMIUM_PATH`, then on PATH, then where installers put it. */
export function findChromium(
  env: NodeJS.ProcessEnv = process.env,
  locations: string[] = usualLocations(env),
): string | undefined {
  if (env.CHROMIUM_PATH) {
    if (isProgram(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH;
    throw new Error(
      `CHROMIUM_PATH is "${env.CHROMIUM_PATH}", which is not a program. Correct it or unset it.`,
    );
  }
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = COMMANDS.flatMap((name) => folders.map((dir) => path.join(dir, name + suffix)));
  return [...onPath, ...locations].find(isProgram);
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

function installWithApt(): void {
  if (process.getuid?.() !== 0 || !isProgram('/usr/bin/apt-get')) return;
  console.log('Installing Chromium with apt-get.');
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
}

function installWithPlaywright(): void {
  console.log("Downloading Playwright's Chromium.");
  const cli = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
  run(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

/** The path of a Chromium, which is installed first if there is none. */
export function ensureChromium(
  find: () => string | undefined = findChromium,
  installers: (() => void)[] = [installWithApt, installWithPlaywright],
): string {
  let found = find();
  for (const install of installers) {
    if (found) break;
    install();
    found = find();
  }
  if (found) return found;
  throw new Error(
    'Chromium was not found and could not be installed. Install it ("sudo apt-get install ' +
      'chromium", "brew install --cask google-chrome" or "npx playwright install chromium"), ' +
      'or set CHROMIUM_PATH to a Chromium or Chrome that you have.',
  );
}

/** Playwright's options for a Chromium that has software WebGPU, or no WebGPU adapter at all. */
export function launchOptions({ webgpu }: { webgpu: boolean }): LaunchOptions {
  return {
    executablePath: ensureChromium(),
    env: withOwnFonts(),
    args: webgpu ? [...QUIET_FLAGS, ...WEBGPU_FLAGS] : QUIET_FLAGS,
  };
}
