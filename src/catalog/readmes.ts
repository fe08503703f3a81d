import { existsSync } from 'node:fs';
import path from 'node:path';
import { groupByCategory } from './categories.ts';
import { ContentError } from './content-error.ts';
import type { Example } from './load.ts';
import { walkthroughFile } from './paths.ts';
import { readText } from './read-text.ts';

const START = '<!-- categories:start -->';
const END = '<!-- categories:end -->';
const NOTICE = '<!-- Made from each example.json by "npm run readmes". Do not edit. -->';

const plain = (text: string): string => text.replace(/[\\`*_[\]<>|~&]/g, '\\$&');

function table(head: string[], rows: string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  // Padded columns would turn one longer title into a change to every row.
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}

function examplesReadme(examples: readonly Example[]): string {
  const sections = groupByCategory(examples).flatMap((group) => [
    `## ${group.title}`,
    group.blurb,
    table(
      ['Example', 'What it shows', 'Concepts', 'Read'],
      group.examples.map(({ id, title, description, concepts }) => [
        `[${plain(title)}](${id}/main.ts)`,
        plain(description),
        concepts.join(', '),
        `[Walkthrough](../${walkthroughFile(id)})`,
      ]),
    ),
  ]);
  const intro =
    'Each example is a small program with a walkthrough. `npm start` serves the site, where you ' +
    'can run and edit them. To write one, see [Adding an example](../docs/adding-an-example.md).';
  return `${[NOTICE, '# Examples', intro, ...sections].join('\n\n')}\n`;
}

function withCategoryTable(readme: string, examples: readonly Example[]): string {
  const start = readme.indexOf(START);
  const end = readme.indexOf(END, start);
  if (start < 0 || end < 0) {
    throw new ContentError([
      `README.md: the category table has no place. Add the lines "${START}" and "${END}", then run "npm run readmes".`,
    ]);
  }
  const rows = groupByCategory(examples).map(({ title, blurb, examples }) => [
    `[${title}](examples/README.md#${title.toLowerCase().replaceAll(' ', '-')})`,
    blurb,
    String(examples.length),
  ]);
  const block = [START, NOTICE, table(['Category', 'About', 'Examples'], rows), ''].join('\n\n');
  return readme.slice(0, start) + block + readme.slice(end);
}

/** The generated files that differ from the catalog, each with the text that it should have. */
export function staleReadmes(
  examples: readonly Example[],
  root: string,
): { file: string; text: string }[] {
  const current = (file: string): string =>
    existsSync(path.join(root, file)) ? readText(root, file) : '';
  return [
    { file: 'examples/README.md', text: examplesReadme(examples) },
    { file: 'README.md', text: withCategoryTable(current('README.md'), examples) },
  ].filter(({ file, text }) => text !== current(file));
}
