import { Service } from './service.ts';

/** There is one for the page, since a page boots once. */
export const pageService = new Service({
  isOnline: () => navigator.onLine,
  // A page cannot read its own headers, so it asks for itself again.
  embedderPolicy: async () =>
    (await fetch(location.href)).headers.get('Cross-Origin-Embedder-Policy'),
  loadApi: async () => (await import('@webcontainer/api')).WebContainer,
});
