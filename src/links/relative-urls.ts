import { scanPage } from './scan-page.ts';

/** Rewrites the root-relative addresses in `page`, a path such as `examples/index.html`. */
export function makeUrlsRelative(html: string, page: string): string {
  const toRoot = '../'.repeat(page.split('/').length - 1) || './';
  let result = '';
  let copied = 0;
  for (const { name, url, start, end } of scanPage(html).urls) {
    if (!url.startsWith('/') || url.startsWith('//')) continue;
    const escaped = url.slice(1).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    result += html.slice(copied, start);
    result +=
      name === 'style'
        ? html.slice(start, end).replace('/', toRoot)
        : `${name}="${toRoot}${escaped}"`;
    copied = end;
  }
  return result + html.slice(copied);
}
