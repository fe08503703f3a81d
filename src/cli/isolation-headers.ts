/** Cross-origin isolation, which lets programs share memory between threads. */
export const ISOLATION_HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // The runner's frame has an opaque origin, so to it even this site is another origin.
  'Cross-Origin-Resource-Policy': 'cross-origin',
};
