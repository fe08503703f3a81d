import { createServer } from 'node:http';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import {
  App,
  assetCollection,
  assetEvents,
  AssetServer,
  fileSource,
  hotReloadPlugin,
  mut,
  system,
} from '../index.ts';
import { pathBeside } from './paths.ts';

const Texts = assetCollection('Texts', { load: (file) => file.text() });
const Words = assetCollection('Words');
/** Each line is `use <book>`, `quote <side file>` or `<label>=<word>`. */
const Books = assetCollection('Books');

let errors;
beforeEach(() => {
  errors = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((text) => errors.push(text));
  return () => spy.mockRestore();
});

function library(files = {}, ...plugins) {
  const app = new App().addPlugins(...plugins);
  const { world } = app;
  const assets = world.resource(AssetServer);
  const reads = [];
  assets.addSource('mem', (path) => (reads.push(path), files[path]));
  assets.addLoader(Books, ['book'], async (file) => {
    const book = [];
    for (const line of file.text().split('\n')) {
      const [verb, name] = line.split(/[ =]/);
      if (verb === 'use') book.push(file.load(Books, name));
      else if (verb === 'quote') book.push(new TextDecoder().decode(await file.read(name)));
      else if (verb === 'fail') throw new Error('the ink ran.');
      else if (verb) book.push(file.label(Words, verb, name));
    }
    return book;
  });
  const settle = () =>
    expect
      .poll(() => assets.library.loads.some(({ run }) => run), { interval: 1, timeout: 30_000 })
      .toBe(false);
  const listen = (type) => {
    const listener = system('listen', { events: assetEvents(type) }, ({ events }) =>
      events.map(({ kind, handle }) => `${kind} ${handle.path}`),
    );
    return () => world.runSystem(listener);
  };
  return {
    app,
    assets,
    reads,
    settle,
    listen,
    words: world.resource(mut(Words)),
    books: world.resource(Books),
    texts: world.resource(Texts),
  };
}

async function serve(answer) {
  const host = createServer(answer);
  await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void (host.closeAllConnections(), host.close()));
  return `http://127.0.0.1:${host.address().port}`;
}

it('fetches a file once, and names the path and cause of each failure', async () => {
  const requests = [];
  const url = await serve(({ url }, response) => {
    requests.push(url);
    if (url === '/huge') return response.writeHead(200, { 'Content-Length': 2 ** 30 }).write('x');
    if (url === '/cut')
      return response.writeHead(200, { 'Content-Length': 99 }).write('x', () => response.destroy());
    response.writeHead(url === '/missing' ? 404 : 200, {
      'Content-Type': url === '/page' ? 'text/html' : 'text/plain',
    });
    response.end({ '/page': '<div>', '/untyped': '\n<!DOCTYPE html>' }[url] ?? 'hello');
  });
  const { assets, texts, settle } = library();
  const handles = ['text', 'missing', 'page', 'untyped', 'huge', 'cut'].map((path) =>
    assets.load(Texts, `${url}/${path}`),
  );
  expect(assets.load(Texts, `${url}/a/../text`)).toBe(handles[0]);
  expect(assets.state(handles[0])).toBe('loading');
  await settle();
  expect([texts.get(handles[0]), requests.length]).toEqual(['hello', 6]);
  expect(handles.slice(1).map((handle) => assets.error(handle).message)).toEqual(
    [
      /missing': the server answered 404/,
      /page': .*web page/,
      /untyped': .*web page/,
      /huge': .*512 MiB/,
      /cut': .*broke off/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(assets.progress()).toEqual({ loaded: 1, failed: 5, total: 6, fraction: 1 });
  assets.load(Texts, `${url}/missing`);
  expect([errors.length, assets.state(handles[1])]).toEqual([5, 'failed']);
  await expect(assets.whenLoaded(handles[1])).rejects.toThrow(/404/);
});

it('reports the part of a download that has arrived', async () => {
  let finish;
  const url = await serve((_, response) => {
    response.writeHead(200, { 'Content-Length': 10 }).write('12345');
    finish = () => response.end('67890');
  });
  const { assets } = library();
  const handle = assets.load(Texts, `${url}/slow`);
  await expect.poll(() => assets.progress([handle]).fraction, { timeout: 30_000 }).toBe(0.45);
  finish();
  expect(await assets.whenLoaded(handle)).toBe('1234567890');
});

it('gives the parts of a file by label, from one read', async () => {
  const { assets, words, reads, settle } = library({ 'A#1.BOOK': 'x=ex\ny=why' });
  const [y, first, z] = ['#y', '', '#z'].map((label) =>
    assets.load(Words, `mem://A#1.BOOK${label}`),
  );
  await settle();
  const x = assets.load(Words, 'mem://A#1.BOOK#x');
  expect([x, y, first].map((handle) => words.get(handle))).toEqual(['ex', 'why', 'ex']);
  expect(await assets.whenLoaded(assets.load(Books, 'mem://A#1.BOOK'))).toEqual([x, y]);
  expect(assets.error(z).message).toMatch(/#z': it has no part 'z' in Words. It has 'x', 'y'/);
  expect([assets.state(y), reads]).toEqual(['loaded', ['A#1.BOOK']]);
  words.remove(y);
  expect(assets.state(y)).toBe('unloaded');
  expect(await assets.whenLoaded(assets.load(Words, 'mem://A#1.BOOK#y'))).toBe('why');
});

it('keeps nothing of a file whose loader throws', async () => {
  const { assets, words, settle, listen } = library({
    'a.book': 'x=ex\nfail',
    'b.book': 'quote gone.txt',
  });
  const events = listen(Words);
  events();
  assets.load(Words, 'mem://a.book#x');
  assets.load(Books, 'mem://b.book');
  assets.load(Books, 'nowhere://c.book');
  await settle();
  expect([words.count, events()]).toEqual([0, ['failed mem://a.book#x']]);
  expect(errors.sort()).toEqual([
    "Could not load 'mem://a.book': the ink ran.",
    "Could not load 'mem://b.book': it needs 'gone.txt', but the source 'mem' has no such file.",
    expect.stringMatching(/no source named 'nowhere'/),
  ]);
  expect(() => assets.load(Words, 'a.txt')).toThrow(/Words has no loader for 'a.txt'/);
});

it('waits for dependencies, even in a cycle, and fails with them', async () => {
  const late = Promise.withResolvers();
  const { assets, books } = library({
    'd/a.book': 'use ../b.book',
    'b.book': late.promise,
    'c.book': 'use gone.book',
    'e.book': 'use b.book#nothing',
  });
  const a = assets.load(Books, 'mem://d/a.book');
  await expect.poll(() => books.get(a)).toBeDefined();
  expect([assets.state(a), assets.progress([a])]).toEqual([
    'loading',
    { loaded: 1, failed: 0, total: 2, fraction: 0.5 },
  ]);
  late.resolve('use d/a.book');
  await assets.whenLoaded(a);
  await expect(assets.whenLoaded(assets.load(Books, 'mem://c.book'))).rejects.toThrow(/gone.book/);
  await expect(assets.whenLoaded(assets.load(Books, 'mem://e.book'))).rejects.toThrow(
    /b.book#nothing/,
  );
});

it('unloads a file with its parts and whatever only it needed', async () => {
  const files = {
    'a.book': 'use shared.book\nuse own.book\nx=ex',
    'b.book': 'use shared.book',
    'shared.book': '',
    'own.book': 'y=why',
  };
  const { assets, books, words, settle } = library(files);
  const [a, b] = ['a', 'b'].map((name) => assets.load(Books, `mem://${name}.book`));
  await Promise.all([a, b].map((handle) => assets.whenLoaded(handle)));
  assets.unload(a);
  expect([books.count, words.count, assets.state(a), assets.state(b)]).toEqual([
    2,
    0,
    'unloaded',
    'loaded',
  ]);
  assets.unload(b);
  expect(books.count).toBe(0);
  expect(assets.load(Books, 'mem://a.book')).toBe(a);
  const waiting = assets.whenLoaded(a);
  assets.unload(a);
  await expect(waiting).rejects.toThrow(/unloaded/);
  await assets.whenLoaded(assets.load(Books, 'mem://b.book'));
  await settle();
  expect([books.count, errors]).toEqual([2, []]);
});

it('reloads behind the same handles, and keeps the old assets if that fails', async () => {
  const files = { 'a.book': 'x=one\ny=why\nquote side.txt', 'side.txt': 'old' };
  const { assets, books, words, settle, listen } = library(files);
  const book = assets.load(Books, 'mem://a.book');
  const [x] = await assets.whenLoaded(book);
  const events = listen(Words);
  expect(events()).toEqual(['added mem://a.book#x', 'added mem://a.book#y']);
  Object.assign(files, { 'a.book': 'x=two\nquote side.txt', 'side.txt': 'new' });
  assets.reload('mem://side.txt');
  await settle();
  expect([words.get(x), books.get(book)[1], events()]).toEqual([
    'two',
    'new',
    ['replaced mem://a.book#x', 'removed mem://a.book#y'],
  ]);
  files['a.book'] = 'x=three\nfail';
  assets.reload('mem://a.book');
  await settle();
  expect([words.get(x), assets.state(book), errors.length]).toEqual(['two', 'loaded', 1]);
});

it('notices files that change or appear on a server, and leaves the rest', async () => {
  const files = { '/a': 'one', '/same': 'same' };
  const url = await serve(({ url }, response) =>
    response.writeHead(files[url] ? 200 : 404).end(files[url]),
  );
  const { app, assets, texts, settle, listen } = library({}, hotReloadPlugin({ every: 0.1 }));
  const handles = ['same', 'a', 'b'].map((name) => assets.load(Texts, `${url}/${name}`));
  await settle();
  const events = listen(Texts);
  events();
  Object.assign(files, { '/a': 'two', '/b': 'new' });
  await expect
    .poll(() => (app.update(0.2), handles.map((handle) => texts.get(handle))), { timeout: 30_000 })
    .toEqual(['same', 'two', 'new']);
  expect(events().sort()).toEqual([`added ${url}/b`, `replaced ${url}/a`]);
});

it('reads text with a mark, CRLF or in UTF-16, and finds dropped files by name', async () => {
  const text = '\uFEFFcafé\r\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const contents = [text, utf16, Buffer.from(utf16).swap16(), utf16.subarray(2)];
  const { assets } = library();
  assets.addSource(
    'drop',
    fileSource(contents.map((content, at) => new File([content], `E\u0301${at}.TXT`))),
  );
  const read = (_, at) => assets.whenLoaded(assets.load(Texts, `drop://folder/é${at}.txt`));
  expect(await Promise.all(contents.map(read))).toEqual(contents.map(() => 'café\n'));
});

it.each([
  ['assets/a/m.gltf?v=1/2', '..\\t\\100% #1.png', 'assets/t/100%25 %231.png'],
  ['drop://m.gltf', './100% #1.png', 'drop://100% #1.png'],
  ['http://host/a/m.gltf', '/t.png', 'http://host/t.png'],
  ['../m.gltf', '../t.png', '../../t.png'],
  ['data:model/gltf+json,{}', 't.png', 't.png'],
])('finds the file that %s calls %s', (base, name, path) => {
  expect(pathBeside(base, name)).toBe(path);
});

it('takes backslashes for slashes, and a # in a name for part of it', async () => {
  const { assets, words } = library({
    'm/v1.final#2.book': 'quote side.txt\nWing.L=left',
    'm/side.txt': 'side',
    'v1.final#2.txt': 'text',
  });
  expect((await assets.whenLoaded(assets.load(Books, 'mem://m\\v1.final#2.book')))[0]).toBe('side');
  expect(words.get(assets.load(Words, 'mem://m/v1.final#2.book#Wing.L'))).toBe('left');
  expect(await assets.whenLoaded(assets.load(Texts, 'mem://v1.final#2.txt'))).toBe('text');
});

it('answers a request that comes during a failing reload, or after a failure', async () => {
  const files = { 'a.book': 'x=ex' };
  const { assets, settle, listen } = library(files);
  await assets.whenLoaded(assets.load(Books, 'mem://a.book'));
  files['a.book'] = 'fail';
  assets.reload('mem://a.book');
  expect(await assets.whenLoaded(assets.load(Words, 'mem://a.book'))).toBe('ex');
  assets.load(Books, 'mem://gone.book');
  await settle();
  const events = listen(Words);
  events();
  assets.load(Words, 'mem://gone.book#x');
  expect(events()).toEqual(['failed mem://gone.book#x']);
});

it("drops a failed file's other downloads", async () => {
  const [asked, dropped] = [Promise.withResolvers(), Promise.withResolvers()];
  const url = await serve(async ({ url }, response) => {
    if (url === '/slow') return asked.resolve(response.on('close', dropped.resolve));
    if (url === '/gone') await asked.promise;
    response.writeHead(url === '/gone' ? 404 : 200).end();
  });
  const Both = assetCollection('Both', {
    load: (file) => Promise.all([file.read('slow'), file.read('gone')]),
  });
  const { assets } = library();
  await expect(assets.whenLoaded(assets.load(Both, `${url}/main`))).rejects.toThrow(/needs 'gone'/);
  await dropped.promise;
});

it('tells a source when its file is no longer wanted', () => {
  const { assets } = library();
  let given;
  assets.addSource('slow', (_, signal) => ((given = signal), new Promise(() => {})));
  const handle = assets.load(Texts, 'slow://a');
  expect(given.aborted).toBe(false);
  assets.unload(handle);
  expect([given.aborted, assets.state(handle), assets.state(undefined)]).toEqual([
    true,
    'unloaded',
    'unloaded',
  ]);
});

it('shares a load only among settings that are the same, also where JSON cannot tell', () => {
  const { assets } = library({ a: 'text' });
  const pick = () => {};
  const kinds = () => [NaN, Infinity, null, '1', 1, new Map([[1, 2]]), new Map(), new Set(), pick];
  const load = (value) => assets.load(Texts, 'mem://a', { value });
  const handles = kinds().map(load);
  expect(new Set([...handles, load(() => {})]).size).toBe(10);
  expect(new Set([...handles, ...kinds().map(load)]).size).toBe(9);
});
