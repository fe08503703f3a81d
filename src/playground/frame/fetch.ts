import type { AssetReply } from './protocol.ts';

/** Hands requests for the site's own files to the page: from here they would be cross-origin. */
export function relayFetch(
  ask: (id: number, url: string) => void,
): (id: number, reply: AssetReply) => void {
  const waiting = new Map<number, (reply: AssetReply) => void>();
  const nativeFetch = window.fetch;
  const site = new URL(document.baseURI);
  let lastId = 0;

  window.fetch = async (input, init) => {
    const request = new Request(input, init);
    if (!request.url.startsWith(`${site.origin}/`)) return nativeFetch(request);
    // Made now, while the stack still shows who asked.
    const refused = new TypeError();
    const reply = await new Promise<AssetReply>((resolve) => {
      waiting.set(++lastId, resolve);
      ask(lastId, request.url);
    });
    request.signal.throwIfAborted();
    if ('refusal' in reply) throw Object.assign(refused, { message: reply.refusal });
    return new Response(reply.body, { status: reply.status });
  };

  return (id, reply) => {
    waiting.get(id)?.(reply);
    waiting.delete(id);
  };
}
