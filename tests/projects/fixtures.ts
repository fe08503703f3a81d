import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { test as base } from '../playground/slow-screen.ts';
import { type Computer, startComputer } from './computer.ts';
import { startStandIn } from './stand-in.ts';

interface Fixtures {
  computer: Computer;
  standIn: Awaited<ReturnType<typeof startStandIn>>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern
  async computer({}, use) {
    const computer = await startComputer();
    await use(computer);
    await computer.close();
  },
  async standIn({ page, computer }, use) {
    const standIn = await startStandIn(page, computer);
    await use(standIn);
    standIn.close();
  },
});

/** Presses Download. Gives the zip's name, and its files by their path in the folder of that name. */
export async function download(page: Page) {
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).click();
  const saved = await saving;
  const name = saved.suggestedFilename();
  const folder = name.replace(/\.zip$/, '/');
  const entries = Object.entries(unzipSync(readFileSync(await saved.path())));
  const files = entries.map(
    ([file, bytes]) => [file.replace(folder, ''), Buffer.from(bytes)] as const,
  );
  return { name, files: new Map(files) };
}
