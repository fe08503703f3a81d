import { describe } from '../ecs/index.ts';
import { startThread, type ThreadPort } from '../platform/index.ts';

type Reply = { kind: 'item' | 'end'; value: unknown } | { kind: 'error'; value: Error };

/**
 * Runs in the worker, sent as source text. A generator is asked for one value at a time, so it
 * never gets more than one ahead of its reader.
 */
function serve(port: ThreadPort, work: (...args: unknown[]) => unknown): void {
  let iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  port.listen(async ({ args, streaming }: { args: unknown[]; streaming: boolean }) => {
    try {
      if (!streaming) return port.post({ kind: 'end', value: await work(...args) });
      if (!iterator) {
        const source = work(...args) as Iterable<unknown> & AsyncIterable<unknown>;
        iterator = source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]();
      }
      const { done, value } = await iterator.next();
      port.post({ kind: done ? 'end' : 'item', value });
    } catch (error) {
      port.post({
        kind: 'error',
        value: error instanceof Error ? error : new Error(String(error)),
      });
    }
  });
}

function explain(error: Error): Error {
  if (error.name !== 'ReferenceError') return error;
  const hint =
    'A function sent to a worker sees nothing around it, so pass that in as an argument.';
  return new ReferenceError(`${error.message}. ${hint}`, { cause: error });
}

/** Yields what `work` yields in a worker, if `streaming`, and returns what it returns. */
export async function* runOffThread(
  work: unknown,
  args: unknown[],
  streaming: boolean,
  signal: AbortSignal,
): AsyncGenerator<unknown, unknown> {
  if (typeof work !== 'function')
    throw new TypeError(`Expected a function, but got ${describe(work)}.`);
  signal.throwIfAborted();
  let deliver: (reply: Reply) => void = () => {};
  const fail = (value: Error): void => deliver({ kind: 'error', value });
  const thread = startThread(`(port) => (${serve})(port, ${work})`, {
    onMessage: (reply: Reply) => deliver(reply),
    onError: fail,
  });
  const abort = (): void => {
    thread.stop();
    fail(signal.reason);
  };
  const ask = (request: object): Promise<Reply> =>
    new Promise((resolve) => {
      deliver = resolve;
      thread.post({ ...request, streaming });
    });
  signal.addEventListener('abort', abort);
  try {
    for (let next = ask({ args }); ;) {
      const reply = await next;
      signal.throwIfAborted();
      if (reply.kind === 'error') throw explain(reply.value);
      if (reply.kind === 'end') return reply.value;
      next = ask({});
      yield reply.value;
    }
  } finally {
    signal.removeEventListener('abort', abort);
    thread.stop();
  }
}
