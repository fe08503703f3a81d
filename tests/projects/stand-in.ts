import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import type { Page } from '@playwright/test';
import { ISOLATION_HEADERS } from '../../src/cli/isolation-headers.ts';
import type { Computer } from './computer.ts';
import { listen } from './listen.ts';

/** A tree as the package sends it: a directory, or a file's content and whether it is binary. */
type Entry = { d: Record<string, Entry> } | { f: { c: string; b?: true } };

const SCRIPTS: Record<string, string> = {
  '/frame.js': 'tests/projects/stand-in-frame.js',
  '/comlink.js': 'node_modules/@webcontainer/api/dist/vendor/index.js',
};

function serveFrame() {
  return listen(({ url }, response) => {
    const script = SCRIPTS[url!];
    const type = script ? 'text/javascript' : 'text/html';
    response.writeHead(200, { ...ISOLATION_HEADERS, 'Content-Type': type });
    response.end(script ? readFileSync(script) : '<script type="module" src="/frame.js"></script>');
  });
}

/**
 * Takes StackBlitz's place behind the real @webcontainer/api. Files are written to `computer`, and
 * processes run on it.
 */
export async function startStandIn(page: Page, computer: Computer) {
  const server = await serveFrame();
  const origins = new Set([server.url]);
  const processes: ReturnType<typeof spawn>[] = [];
  const at = (file: string) => path.join(computer.folder, file);
  const standIn = {
    /** The `coep` of each boot. */
    boots: [] as string[],
    /** The path of each file that came in a `mount`. */
    mounted: [] as string[],
    /** A boot waits for this. */
    gate: Promise.resolve(),
    close: server.close,
  };

  function mount(entry: Entry, file: string) {
    if ('f' in entry) {
      standIn.mounted.push(file);
      return computer.write(file, Buffer.from(entry.f.c, entry.f.b ? 'latin1' : 'utf8'));
    }
    for (const [name, child] of Object.entries(entry.d)) mount(child, path.join(file, name));
  }

  function spawn(command: string, args: string[]) {
    const output = new PassThrough({ encoding: 'utf8' });
    const process = computer.start(command === 'jsh' ? 'sh' : command, args, (text) => {
      for (const [origin] of text.matchAll(/http:\/\/localhost:\d+/g)) origins.add(origin);
      output.write(text);
    });
    void process.exit.then(() => output.end());
    return { ...process, output, chunks: output[Symbol.asyncIterator]() };
  }

  const calls = {
    boot(coep: string) {
      standIn.boots.push(coep);
      return standIn.gate;
    },
    mount: (json: string) => mount(JSON.parse(json), '.'),
    readFile: (file: string, encoding: BufferEncoding) => readFileSync(at(file), encoding),
    writeFile: (file: string, data: string | number[]) =>
      writeFileSync(at(file), typeof data === 'string' ? data : Buffer.from(data)),
    mkdir: (file: string, options: object) => mkdirSync(at(file), options),
    rm: (file: string, options: object) => rmSync(at(file), options),
    spawn: (command: string, args: string[]) => processes.push(spawn(command, args)) - 1,
    output: async (id: number) => (await processes[id].chunks.next()).value ?? null,
    exit: (id: number) => processes[id].exit,
    kill: (id: number) => processes[id].kill(),
    // There is no terminal driver to echo the keys, or to turn Enter into a new line.
    input(id: number, keys: string) {
      const text = keys.replaceAll('\r', '\n');
      processes[id].output.write(text);
      processes[id].input.write(text);
    },
  };

  await page.exposeFunction('computer', (name: keyof typeof calls, ...args: unknown[]) =>
    Reflect.apply(calls[name], undefined, args),
  );
  await page.addInitScript(`window.WEBCONTAINER_API_IFRAME_URL = '${server.url}'`);
  await page.route(
    ({ origin }) => origins.has(origin),
    (route) => route.continue(),
  );
  return standIn;
}
