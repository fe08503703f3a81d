/**
 * The absolute address of a path on this site, such as `/assets/bird.png`, wherever it is hosted.
 *
 * This is for browser code. Markup uses root-relative `href` and `src` attributes, which the build
 * makes relative.
 */
export function siteUrl(path: string): string {
  const home = document.querySelector<HTMLLinkElement>('link[rel="home"]');
  if (!home) throw new Error('This page has no <link rel="home">. Use the Page layout.');
  return new URL(`./${path.replace(/^\/+/, '')}`, home.href).href;
}
