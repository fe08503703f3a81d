import { markdownToHtml } from 'satteri';
import { type ApiEntry, apiUrl } from './model.ts';

const API_LINK = /\[([^\]]+)\]\(api:([\w$.]+)\)/g;

/** A comment's Markdown as HTML. A `{@link}` to something that is not public becomes its label. */
export function docsHtml(text: string, owner: ApiEntry, api: readonly ApiEntry[]): string {
  const linked = text.replace(API_LINK, (_link, label: string, target: string) => {
    const url = apiUrl(api, target) ?? apiUrl(api, `${owner.name}.${target}`);
    return url ? `[${label}](${url})` : label;
  });
  // A comment that mentions <canvas> means the word, not the element.
  const escaped = linked.replace(/(`+)[^]*?\1|</g, (match) => (match === '<' ? '&lt;' : match));
  return markdownToHtml(escaped).html;
}

/** The first sentence of a comment, as Markdown with no links. */
export function summaryOf({ docs }: ApiEntry): string {
  const [paragraph] = docs.text.replace(API_LINK, '$1').split('\n\n');
  return /^.*?\.(?=\s|$)/s.exec(paragraph)?.[0].replace(/\s+/g, ' ') ?? paragraph;
}
