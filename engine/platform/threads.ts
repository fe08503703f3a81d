import { nodeModule } from './capabilities.ts';

/** A worker's line to the thread that started it. */
export interface ThreadPort {
  post(message: unknown): void;
  listen(onMessage: (message: never) => void): void;
}

/** A browser's worker or one of Node's, seen from the thread that started it. */
export interface Thread {
  post(message: unknown): void;
  /** Says whether Node should stay running for this thread's sake. At first it does. */
  keepAlive(keep: boolean): void;
  stop(): void;
}

interface ThreadEvents {
  onMessage(message: never): void;
  onError(error: Error): void;
}

interface NodeWorker {
  on(event: string, listener: (value: never) => void): void;
  postMessage(message: unknown): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

type NodeThreads = { Worker: new (source: string, options: object) => NodeWorker };

/** @param main The source text of a function, which is called in the new thread with its port. */
export function startThread(main: string, events: ThreadEvents): Thread {
  if (typeof Worker !== 'undefined') return startInBrowser(main, events);
  const threads = nodeModule<NodeThreads>('node:worker_threads');
  if (threads) return startInNode(threads, main, events);
  throw new Error('This host has no workers. In Node they need version 20.16 or later.');
}

function startInBrowser(main: string, { onMessage, onError }: ThreadEvents): Thread {
  const source = `(${main})({
    post: (message) => postMessage(message),
    listen: (onMessage) => addEventListener('message', ({ data }) => onMessage(data)),
  })`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.onmessage = ({ data }) => onMessage(data as never);
  worker.onerror = (event) => {
    event.preventDefault();
    onError(new Error(event.message || 'The worker could not be started.'));
  };
  return {
    post: (message) => worker.postMessage(message),
    keepAlive() {},
    stop() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}

function startInNode({ Worker }: NodeThreads, main: string, events: ThreadEvents): Thread {
  const source = `const { parentPort } = process.getBuiltinModule('node:worker_threads');
    (${main})({
      post: (message) => parentPort.postMessage(message),
      listen: (onMessage) => parentPort.on('message', onMessage),
    })`;
  const worker = new Worker(source, { eval: true, execArgv: [] });
  worker.on('message', events.onMessage);
  worker.on('error', events.onError);
  return {
    post: (message) => worker.postMessage(message),
    keepAlive: (keep) => (keep ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
}

export function sharedInts(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * 4));
}
