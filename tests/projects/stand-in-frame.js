// Plays the hidden frame that @webcontainer/api talks to. `computer` is a line to stand-in.ts.
/* global computer */
import { Comlink } from '/comlink.js';

const listeners = new Set();
const toWire = (data) => (typeof data === 'string' ? data : [...data]);

async function run({ command, args }, _stdout, _stderr, output) {
  const id = await computer('spawn', command, args);
  const onExit = (async () => {
    for (let text; (text = await computer('output', id)) !== null;) {
      await output(new TextEncoder().encode(text));
      // The service sees a port open. Here Vite's own word for it has to do.
      const [url, port] = /http:\/\/localhost:(\d+)/.exec(text) ?? [];
      if (url) for (const listener of listeners) listener(Number(port), url);
    }
    await output(null);
    return computer('exit', id);
  })();
  const write = (text) => computer('input', id, text);
  return Comlink.proxy({ onExit, write, kill: () => computer('kill', id), resize() {} });
}

const container = Comlink.proxy({
  run,
  loadFiles: (bytes) => computer('mount', new TextDecoder().decode(bytes)),
  on(event, listener) {
    if (event === 'server-ready') listeners.add(listener);
    return Comlink.proxy(() => listeners.delete(listener));
  },
  fs: () =>
    Comlink.proxy({
      readFile: (...args) => computer('readFile', ...args),
      writeFile: (file, data) => computer('writeFile', file, toWire(data)),
      mkdir: (...args) => computer('mkdir', ...args),
      rm: (...args) => computer('rm', ...args),
    }),
  previewScript() {},
  runtimeInfo: () => ({}),
});

await computer('boot', new URLSearchParams(location.search).get('coep'));
const { port1, port2 } = new MessageChannel();
Comlink.expose({ build: () => container }, port1);
parent.postMessage({ type: 'init' }, '*', [port2]);
