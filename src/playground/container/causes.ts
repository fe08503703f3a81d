export const NOT_ISOLATED =
  'This page is not cross-origin isolated, so a project cannot start. The site has to be served over HTTPS with the Cross-Origin-Opener-Policy and Cross-Origin-Embedder-Policy headers.';
export const OFFLINE = 'You are offline, and a project needs the network.';
export const STILL_WORKS = 'Run and Download do not need StackBlitz.';
const SEE_LOG = 'The server log says why.';

// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /\x1b\[[\d;?]*[a-z]/gi;
const NETWORK_CODE = /\bcode (ECONN\w+|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ENETUNREACH|FETCH_ERROR)\b/;

/** Why `npm install` failed, going by the end of its output. */
export function installCause(output: string): string {
  const text = output.replace(TERMINAL_CODE, '');
  if (NETWORK_CODE.test(text)) return 'The npm registry could not be reached. Check the network.';
  const missing = /\b404 .*'(@?[^@'\s]+)@[^']*'/.exec(text)?.[1];
  return missing ? `npm has no package named ${missing}.` : SEE_LOG;
}

/** Why the dev server stopped, going by the end of its output. */
export function serverCause(output: string): string {
  return /native binding|binding loader|atomic access/i.test(output)
    ? "Vite's bundler does not work in this container. Vite 7 has another: enter npm install -D vite@7 in the terminal, and try again."
    : SEE_LOG;
}
