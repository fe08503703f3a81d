import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.ts';

const ASTRO_SPECS = ['**/authoring.spec.ts', '**/dev-server.spec.ts'];

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  // Software rendering spreads over the cores, so a second worker only fills the first's waits.
  workers: 2,
  projects: [
    // The dev server watches the folder in which the authoring tests make their copies.
    { name: 'astro', testMatch: ASTRO_SPECS, workers: 1 },
    { name: 'site', testIgnore: ASTRO_SPECS },
  ],
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  snapshotPathTemplate: 'tests/references/{arg}{ext}',
  use: {
    launchOptions: launchOptions({ webgpu: true }),
    viewport: { width: 1280, height: 800 },
    screenshot: 'only-on-failure',
  },
});
