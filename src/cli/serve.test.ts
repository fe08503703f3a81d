import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/temporary-folder.ts';
import { serve } from './serve.ts';

async function start(port?: number) {
  const root = temporaryFolder({
    'site/index.html': 'Home',
    'site/404.html': 'Lost',
    'site/examples/index.html': 'Gallery',
    'site-notes.txt': 'Not part of the site',
  });
  const server = await serve(path.join(root, 'site'), port);
  onTestFinished(() => void server.close().closeAllConnections());
  const address = server.address() as AddressInfo;
  const get = (url: string, init?: RequestInit) =>
    fetch(`http://127.0.0.1:${address.port}${url}`, init);
  return { ...address, get };
}

test('serves pages on loopback, cross-origin isolated', async () => {
  const { address, get } = await start(0);
  const response = await get('/examples/');
  expect(address).toBe('127.0.0.1');
  expect(await response.text()).toBe('Gallery');
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
    'cross-origin-resource-policy': 'cross-origin',
  });
});

test('adds the slash that relative addresses need', async () => {
  const { get } = await start(0);
  expect((await get('/examples?q=a')).url).toMatch(/\d\/examples\/\?q=a$/);
});

test.each(['/no/such/page/', '/100%', '/%00', '/..%2fsite-notes.txt'])(
  'answers %s with the 404 page',
  async (url) => {
    const response = await (await start(0)).get(url);
    expect([response.status, await response.text()]).toEqual([404, 'Lost']);
  },
);

test('survives a backwards range, and refuses to be posted to', async () => {
  const { get } = await start(0);
  expect(await (await get('/', { headers: { Range: 'bytes=3-1' } })).text()).toBe('Home');
  expect((await get('/', { method: 'POST' })).status).toBe(405);
});

test('says so when the chosen port is busy', async () => {
  const { port } = await start(0);
  await expect(start(port)).rejects.toThrow(`Port ${port} is in use. Choose another`);
});

test('finds a free port when the default is busy', async () => {
  const [first, second] = [await start(), await start()];
  expect(second.port).not.toBe(first.port);
  expect(await (await second.get('/')).text()).toBe('Home');
});

test('says how to make a missing build', async () => {
  await expect(serve(temporaryFolder({}), 0)).rejects.toThrow('Run "npm run build" first');
});
