import { type DefaultTreeAdapterTypes, parse } from 'parse5';

/** An address, and where its `name="value"`, or in a style its `url(value)`, stands in the page's HTML. */
export interface UrlAttribute {
  name: string;
  url: string;
  start: number;
  end: number;
}

const URL_ATTRIBUTES = new Set(['href', 'src', 'poster', 'action']);
const STYLE_URL = /url\(\s*(["']|&quot;|&#34;|&#39;|)(.*?)\1\s*\)/g;

function* elements(
  parent: DefaultTreeAdapterTypes.ParentNode,
): Generator<DefaultTreeAdapterTypes.Element> {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    yield node;
    yield* elements('content' in node ? node.content : node);
  }
}

/** Finds the addresses that a page refers to, in source order, and the ids that it offers. */
export function scanPage(html: string): { urls: UrlAttribute[]; ids: Set<string> } {
  // The parser may clone an element to mend bad nesting, so one attribute can be met twice.
  const urls = new Map<number, UrlAttribute>();
  const ids = new Set<string>();
  // With scripting off, the inside of <noscript> is parsed as markup.
  const document = parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  for (const element of elements(document)) {
    for (const { name, value } of element.attrs) {
      if (name === 'id') ids.add(value);
      const at = element.sourceCodeLocation?.attrs?.[name];
      if (at && name === 'style') {
        for (const match of html.slice(at.startOffset, at.endOffset).matchAll(STYLE_URL)) {
          const start = at.startOffset + match.index;
          urls.set(start, { name, url: match[2], start, end: start + match[0].length });
        }
      }
      if (!at || !URL_ATTRIBUTES.has(name)) continue;
      urls.set(at.startOffset, { name, url: value, start: at.startOffset, end: at.endOffset });
    }
  }
  return { urls: [...urls.values()].sort((a, b) => a.start - b.start), ids };
}
