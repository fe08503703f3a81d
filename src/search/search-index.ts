import { siteUrl } from '../site-url.ts';
import { wordsOf } from './words.ts';

interface Section {
  title: string;
  url: string;
  excerpt: string;
}

interface PagefindPage {
  url: string;
  excerpt: string;
  content: string;
  /** Which of the content's words matched. */
  locations: number[];
  meta: Record<string, string>;
  filters: { category?: string[] };
  sub_results: Section[];
}

/** The part of Pagefind's browser API that we use. It ships no types. */
interface Pagefind {
  options(options: object): Promise<void>;
  filters(): Promise<unknown>;
  search(
    query: string,
    options?: object,
  ): Promise<{
    results: { id: string; data(): Promise<PagefindPage> }[];
    totalFilters?: { category?: Record<string, number> };
  }>;
}

export interface Hit extends Section {
  category: string;
}

export interface Results {
  /** Each loads one result, best first. */
  hits: (() => Promise<Hit>)[];
  /** How many pages match in each category, whichever is chosen. */
  counts: Record<string, number>;
}

let loading: Promise<Pagefind> | undefined;
let failures = 0;

async function importPagefind(): Promise<Pagefind> {
  // A browser remembers a failed import, so a second try needs another address.
  const address = siteUrl(`/pagefind/pagefind.js${failures > 0 ? `?try=${failures}` : ''}`);
  const pagefind: Pagefind = await import(/* @vite-ignore */ address);
  await pagefind.options({
    basePath: new URL(siteUrl('/pagefind/')).pathname,
    baseUrl: new URL(siteUrl('/')).pathname,
    excerptLength: 22,
    ranking: { metaWeights: { title: 8, keywords: 6, concepts: 2 } },
  });
  await pagefind.filters();
  return pagefind;
}

/** Fetches Pagefind and its index, once. */
export function loadIndex(): Promise<Pagefind> {
  loading ??= importPagefind().catch((error: unknown) => {
    loading = undefined;
    failures++;
    throw error;
  });
  return loading;
}

function toHit(page: PagefindPage, words: string[]): Hit {
  // Someone who types a member's name wants that member, not the top of a long page.
  const member = page.sub_results.find(({ url }) => {
    const [, name] = /#\w+\.(\w+)$/.exec(url) ?? [];
    return name?.toLowerCase() === words.at(-1);
  });
  const isTitle = page.meta.title.toLowerCase() === words.join(' ');
  const category = page.filters.category?.[0] ?? '';
  if (member && !isTitle) {
    return { ...member, title: member.url.split('#')[1], category };
  }
  return { title: page.meta.title, url: page.url, excerpt: page.excerpt, category };
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * Pagefind shortens an unknown word until it is a known one, so "zebra" finds the field `z`. A true
 * match shares at least its first letters with each word, however that was inflected.
 */
function isTrueMatch({ content, locations, meta }: PagefindPage, words: string[]): boolean {
  const pageWords = content.split(/\s+/);
  const matched = fold([...locations.map((at) => pageWords[at]), ...Object.values(meta)].join(' '));
  const stems = words.map((word) => fold(word).replace(/(?<=..)(ing|ies|ied|es|ed|s|e|y)$/, ''));
  return stems.every((stem) => matched.includes(stem.slice(0, 3)));
}

/** Searches the site, or one category of it. */
export async function searchSite(query: string, category?: string): Promise<Results> {
  const nothing = { hits: [], counts: {} };
  const words = wordsOf(query);
  if (words.length === 0) return nothing;
  const pagefind = await loadIndex();
  const phrase = words.join(' ');
  const filters = category ? { category } : {};
  const all = await pagefind.search(phrase, { filters });
  const best = await all.results[0]?.data();
  if (best && !isTrueMatch(best, words)) return nothing;

  // By relevance alone, "transform" would put GlobalTransform above Transform.
  const named = await pagefind.search(phrase, { filters: { ...filters, name: phrase } });
  const others = all.results.filter(({ id }) => !named.results.some((first) => first.id === id));
  return {
    hits: [...named.results, ...others].map(
      (result) => async () => toHit(await result.data(), words),
    ),
    counts: all.totalFilters?.category ?? {},
  };
}
