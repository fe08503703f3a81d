import { existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { ApiEntry } from '../api/model.ts';
import { checkWalkthrough, type Paragraph } from '../walkthrough/check-walkthrough.ts';
import { repeatedParagraphs } from '../walkthrough/repeated-paragraphs.ts';
import { failOn, problemsOf } from './content-error.ts';
import { type Example, loadCatalog } from './load.ts';
import { thumbnailFile, walkthroughFile } from './paths.ts';
import { readText } from './read-text.ts';
import { staleReadmes } from './readmes.ts';

function thumbnailProblems({ id }: Example, root: string): string[] {
  const file = thumbnailFile(id);
  const fix = `Render it with "npm run thumbnails -- ${id}".`;
  if (!existsSync(path.join(root, file))) return [`${file}: this thumbnail is missing. ${fix}`];
  const isWebp = readFileSync(path.join(root, file)).toString('latin1', 8, 12) === 'WEBP';
  return isWebp ? [] : [`${file}: this is not a WebP image. ${fix}`];
}

function walkthroughProblems(
  examples: Example[],
  api: readonly ApiEntry[],
  root: string,
): string[] {
  const unclaimed = new Set(
    globSync('content/examples/**/*.mdx', { cwd: root }).map((file) =>
      file.replaceAll(path.sep, '/'),
    ),
  );
  const paragraphs: Paragraph[] = [];
  const problems = examples.flatMap((example) => {
    const file = walkthroughFile(example.id);
    if (!unclaimed.delete(file)) {
      return `${file}: this walkthrough is missing. Write it as docs/adding-an-example.md shows.`;
    }
    return problemsOf(() => {
      const result = checkWalkthrough(readText(root, file), example, api);
      paragraphs.push(...result.paragraphs);
      failOn(result.problems);
    });
  });
  return [
    ...problems,
    ...repeatedParagraphs(paragraphs),
    ...[...unclaimed].map((file) => `${file}: no example has this name. Rename or delete it.`),
  ];
}

/** All that is wrong with the examples under `root`, their walkthroughs and generated files. */
export function contentProblems(root: string, api: readonly ApiEntry[]): readonly string[] {
  return problemsOf(() => {
    const examples = loadCatalog(root);
    failOn([
      ...walkthroughProblems(examples, api, root),
      ...examples.flatMap((example) => thumbnailProblems(example, root)),
      ...problemsOf(() =>
        failOn(
          staleReadmes(examples, root).map(
            ({ file }) => `${file}: this is out of date. Run "npm run readmes".`,
          ),
        ),
      ),
    ]);
  });
}
