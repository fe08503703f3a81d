import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.ts';

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  // Software rendering spreads over the cores, so a second worker only fills the first's waits.
  workers: 2,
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
