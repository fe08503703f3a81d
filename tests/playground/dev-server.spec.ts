import { spawn } from 'node:child_process';
import { expect } from './playground-page.ts';
import { LOAD_KTX2 } from './programs.ts';
import { test as base } from './slow-screen.ts';

const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\//;

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  async baseURL({}, use) {
    const options = ['--port', '0', '--host', '127.0.0.1', '--ignore-lock'];
    const server = spawn(process.execPath, ['scripts/astro.ts', 'dev', ...options]);
    let output = '';
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (text) => (output += text));
    try {
      await expect.poll(() => output).toMatch(ADDRESS);
      await use(ADDRESS.exec(output)![0]);
    } finally {
      server.kill();
    }
  },
});

test.use({ languageService: true });

test('examples run, rerun and are type-checked under the dev server', async ({ playground }) => {
  await playground.open('2d/sprite');
  await playground.expectState('running');
  await expect(playground.log).toBeEmpty();
  await playground.run(`${LOAD_KTX2} console.log((await fetch('assets/CREDITS.md')).status);`);
  await expect(playground.log).toHaveText('200');
  await playground.expectState('finished');
  expect(await playground.frame().evaluate('state()')).toBe('loaded');
  await playground.write("import { App } from 'covey'; new App().fly();");
  await expect(playground.page.locator('.cm-lintRange-error')).toHaveText(['fly']);
});
