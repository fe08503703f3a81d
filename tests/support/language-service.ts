import type { BrowserContext } from '@playwright/test';

/** Runs in each page: the language service's worker is an object that never answers. */
function silenceWorker() {
  if (window !== top) return;
  const silent = { addEventListener() {}, postMessage() {}, terminate() {} };
  window.Worker = new Proxy(Worker, {
    construct: (target, args) =>
      args[1]?.name === 'language-service' ? silent : Reflect.construct(target, args),
  });
}

/** Spares a test that types the cost of loading TypeScript, and the completion list. */
export async function holdBackLanguageService(context: BrowserContext) {
  await context.addInitScript(silenceWorker);
}
