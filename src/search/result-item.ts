import type { Hit } from './search-index.ts';

function span(className: string, ...content: (string | Node)[]): HTMLElement {
  const element = Object.assign(document.createElement('span'), { className });
  element.append(...content);
  return element;
}

/** Keeps an excerpt's text and marks, without other markup or the heading shown above it. */
function excerptNodes(html: string, title: string): (string | Node)[] {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const heading = [title, title.split('.').at(-1)]
    .map((text) => `${text}. `)
    .find((text) => body.textContent.startsWith(text));
  let skip = heading?.length ?? 0;
  return [...body.childNodes].map((node) => {
    const whole = node.textContent ?? '';
    const textContent = whole.slice(Math.max(skip, 0));
    skip -= whole.length;
    return node.nodeName === 'MARK'
      ? Object.assign(document.createElement('mark'), { textContent })
      : textContent;
  });
}

/** One row of the list of results. */
export function resultItem({ title, url, category, excerpt }: Hit): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: url });
  link.append(
    span('title', title),
    span('category', category),
    span('excerpt', ...excerptNodes(excerpt, title), /[.?!](<\/mark>)?$/.test(excerpt) ? '' : ' …'),
  );
  const item = document.createElement('li');
  item.append(link);
  return item;
}
