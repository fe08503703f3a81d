import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { type Container, Service } from './service.ts';
import { Session, type SessionState } from './session.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (seconds = 0) => vi.advanceTimersByTimeAsync(seconds * 1000);
const never = () => new Promise<never>(() => {});

/** A process that runs until the test ends it. Its output never closes. */
function scriptedProcess() {
  const { promise: exit, resolve } = Promise.withResolvers<number>();
  let print: (text: string) => void;
  const output = new ReadableStream({
    start: (stream) => void (print = (text) => stream.enqueue(text)),
  });
  async function end(code: number, text = '') {
    resolve(code);
    await pass();
    print(text);
    await pass(1);
  }
  return { exit, output, end, kill: vi.fn() };
}

/** For the clock and the rarer failures. tests/projects has a container that runs real processes. */
function setUp() {
  const tree = new Map(Object.entries({ 'package.json': '{}', 'src/main.ts': 'one' }));
  const processes: Record<string, ReturnType<typeof scriptedProcess>> = {};
  const listeners: Record<string, (...args: unknown[]) => void> = {};
  const container = {
    mount: vi.fn(async () => {}),
    spawn: vi.fn(async (command, args) => {
      return (processes[[command, ...args].join(' ')] = scriptedProcess());
    }),
    on(event, listener) {
      listeners[event] = listener;
      return () => (listeners[event] = () => {});
    },
    fs: { readFile: vi.fn(async () => '{}'), writeFile: vi.fn(), mkdir: vi.fn(), rm: vi.fn() },
  };
  const boot = vi.fn(async () => container as unknown as Container);
  const host = {
    isOnline: vi.fn(() => true),
    embedderPolicy: vi.fn(async () => 'require-corp'),
    loadApi: vi.fn(async () => ({ boot })),
  };
  const key = Promise.withResolvers();
  const screen = () => ({
    size: { cols: 80, rows: 24 },
    write() {},
    attach() {},
    nextKey: () => key.promise,
  });
  const seen: { state?: SessionState; warning?: string } = {};
  const session = new Session({
    service: new Service(host),
    tree: async () => new Map(tree),
    server: screen(),
    shell: screen(),
    onState: (state) => (seen.state = state),
    onWarning: (text) => (seen.warning = text),
  });
  function start() {
    void session.start();
    return pass();
  }
  async function serve() {
    await start();
    await processes['npm install'].end(0);
    listeners['server-ready'](5173, 'preview');
    await pass();
    expect(seen.state).toEqual({ phase: 'ready', url: 'preview' });
  }
  function expectFailure(cause: string, canRetry = true) {
    expect(seen.state).toMatchObject({ cause: expect.stringContaining(cause), canRetry });
  }
  const parts = { tree, processes, container, boot, host, key, seen, session };
  return { ...parts, start, serve, expectFailure };
}

describe('the boot', () => {
  test.each([
    ['require-corp', 'require-corp'],
    ['credentialless; report-to="here"', 'credentialless'],
  ])('under the header %s has coep %s', async (header, coep) => {
    const { host, boot, start } = setUp();
    host.embedderPolicy.mockResolvedValue(header);
    await start();
    expect(boot).toHaveBeenCalledExactlyOnceWith({ coep, workdirName: 'project' });
  });

  test('is tried again if its code could not be fetched', async () => {
    const { host, start, serve, expectFailure } = setUp();
    host.isOnline.mockReturnValueOnce(false);
    await start();
    expectFailure('You are offline');
    expect(host.loadApi).not.toHaveBeenCalled();
    host.loadApi.mockRejectedValueOnce(new TypeError());
    await start();
    expectFailure('could not be fetched');
    await serve();
  });

  test('happens once, however often it times out', async () => {
    const { boot, start, expectFailure } = setUp();
    boot.mockImplementation(never);
    for (let tries = 0; tries < 2; tries++) {
      await Promise.all([start(), start()]);
      await pass(45);
      expectFailure('did not answer within 45 seconds');
    }
    expect(boot).toHaveBeenCalledOnce();
  });

  test('cannot be tried again once it is refused', async () => {
    const { boot, start, expectFailure } = setUp();
    boot.mockRejectedValue(new Error('no licence'));
    await start();
    expectFailure('could not start (no licence)', false);
  });
});

describe('a failure is named, and can be tried again', () => {
  test.each([
    ['\x1b[31mnpm error\x1b[39m \x1b[94mcode\x1b[39m ENOTFOUND', 'registry could not be reached'],
    ["npm error 404  '@a/b@latest' is not in this registry.", 'no package named @a/b.'],
    ['npm error code ERESOLVE', 'failed with code 1. The server log says why.'],
  ])('an install that prints %j', async (output, cause) => {
    const { processes, container, start, serve, expectFailure } = setUp();
    await start();
    await processes['npm install'].end(1, output);
    expectFailure(cause);
    await serve();
    expect(container.mount).toHaveBeenCalledOnce();
  });

  test('an install or a dev server that hangs, which is ended', async () => {
    const { processes, start, expectFailure } = setUp();
    await start();
    await pass(300);
    expectFailure('did not finish within 5 minutes');
    expect(processes['npm install'].kill).toHaveBeenCalled();
    await start();
    await processes['npm install'].end(0);
    await pass(120);
    expectFailure('did not start within 2 minutes');
    expect(processes['npm run dev'].kill).toHaveBeenCalled();
  });

  test('a dev server that stops', async () => {
    const { processes, serve, expectFailure } = setUp();
    await serve();
    await processes['npm run dev'].end(1, 'Error: Cannot find native binding.');
    expectFailure('npm install -D vite@7');
    await serve();
  });
});

test('only changes are written: assets, then sources, then removals', async () => {
  const { tree, container, session, serve } = setUp();
  const calls: string[] = [];
  container.fs.writeFile.mockImplementation((path) => calls.push(path));
  container.fs.rm.mockImplementation((path) => calls.push(`rm ${path}`));
  await serve();
  tree.set('src/new.ts', 'two').set('public/assets/a.txt', 'a').delete('src/main.ts');
  await Promise.all([session.sync(), session.sync()]);
  expect(calls).toEqual(['public/assets/a.txt', 'src/new.ts', 'rm src/main.ts']);
});

test('an edit that does not get through is reported, and goes with the next', async () => {
  const { tree, container, session, seen, serve } = setUp();
  await serve();
  tree.set('src/main.ts', 'two');
  container.fs.writeFile.mockImplementationOnce(never);
  void session.sync();
  await pass(30);
  expect(seen.warning).toContain('Your last edit is not in the project.');
  await session.sync();
  expect(seen.warning).toBeUndefined();
  expect(container.fs.writeFile).toHaveBeenCalledTimes(2);
});

test('a manifest that npm has changed is left alone, and its packages go home', async () => {
  const { tree, container, session, serve } = setUp();
  await serve();
  container.fs.readFile.mockResolvedValue('{ "dependencies": { "diff": "^9" } }');
  tree.set('package.json', '{ "dependencies": { "diff": "latest" } }');
  await session.sync();
  expect(container.fs.writeFile).not.toHaveBeenCalled();
  expect(await session.packages()).toEqual({ dependencies: { diff: '^9' } });
});

test('a shell that ends is replaced at a key press', async () => {
  const { processes, key, serve } = setUp();
  await serve();
  const { jsh } = processes;
  await jsh.end(0);
  expect(processes.jsh).toBe(jsh);
  key.resolve();
  await pass();
  expect(processes.jsh).not.toBe(jsh);
});
