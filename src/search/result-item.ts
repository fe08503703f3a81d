import type { Hit } from './search-index.ts';

function span(className: string, ...content: (string | Node)[]): HTMLElement {
  const element = Object.assign(document.createElement('span'), { className });
  element.append(...content);
  return element;
}

/** Keeps an excerpt's text and marks, and no other markup. */
function excerptNodes(html: string): (string | Node)[] {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  return [...body.childNodes].map(({ nodeName, textContent }) =>
    nodeName === 'MARK'
      ? Object.assign(document.createElement('mark'), { textContent })
      : (textContent ?? ''),
  );
}

/** One row of the list of results. */
export function resultItem({ title, url, category, excerpt }: Hit): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: url });
  link.append(
    span('title', title),
    span('category', category),
    span('excerpt', ...excerptNodes(excerpt)),
  );
  const item = document.createElement('li');
  item.append(link);
  return item;
}
