import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.ts';

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  // Software rendering uses every core, so a second browser only slows the first.
  workers: 1,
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
