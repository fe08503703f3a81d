import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/temporary-folder.ts';
import { links } from './integration.ts';

const PAGE = 'examples/3d/cube/index.html';

/** Runs the integration over a built site whose example page holds `html`, and returns that page. */
function finishBuild(html: string, walkthrough = '') {
  const root = temporaryFolder({
    'content/examples/3d/cube.mdx': walkthrough,
    'site/index.html': '<h1 id="top">',
    'site/examples/index.html': '',
    'site/a b.png': '',
    [`site/${PAGE}`]: html,
  });
  const hooks = links().hooks as Record<string, (options: object) => void>;
  hooks['astro:config:setup']({ config: { root: pathToFileURL(root) }, updateConfig() {} });
  hooks['astro:build:done']({ dir: pathToFileURL(path.join(root, 'site')) });
  return readFileSync(path.join(root, 'site', PAGE), 'utf8');
}

test.each([
  ['<a href="/">', '<a href="../../../">'],
  ['<a href=/#top>', '<a href="../../../#top">'],
  ['<a href="/examples/?q=a&amp;b">', '<a href="../../../examples/?q=a&amp;b">'],
  ['<p style="mask: url(/a%20b.png)">', '<p style="mask: url(../../../a%20b.png)">'],
  [`<p style="mask: url('/a%20b.png')">`, `<p style="mask: url('../../../a%20b.png')">`],
  ['<noscript><img src="/a%20b.png">', '<noscript><img src="../../../a%20b.png">'],
  ['<template><img src="/a%20b.png">', '<template><img src="../../../a%20b.png">'],
])('makes %s relative', (html, expected) => {
  expect(finishBuild(html)).toBe(expected);
});

test('leaves other hosts, relative links and code alone', () => {
  const html = `<a href="https://example.com/x"></a><a href="//example.com/x"></a><a href="../../"></a>
    <code>href="/x"</code><script>'<a href="/x">'</script>`;
  expect(finishBuild(html)).toBe(html);
});

test.each([
  ['/examples/3d/gone/', 'leads nowhere. Correct it'],
  ['/examples/3d/', 'leads nowhere. Correct it'],
  ['../gone/', 'leads nowhere. Correct it'],
  ['/100%', 'leads nowhere. Correct it'],
  ['/examples', 'needs a slash after the page name. Add it'],
  ['/#bottom', 'names an anchor that the page does not have'],
  ['#here', 'names an anchor that the page does not have'],
])('fails the build on %s, naming the line of the walkthrough', (url, message) => {
  expect(() => finishBuild(`<a href="${url}">`, `Intro.\n\nSee [this](${url}).`)).toThrow(
    `content/examples/3d/cube.mdx:3: the link ${url} ${message}`,
  );
});

test('names the page when a dead link is not from a walkthrough', () => {
  expect(() => finishBuild('<img src="/gone.png">')).toThrow(
    `${PAGE} (made from src/pages): the link /gone.png`,
  );
});
