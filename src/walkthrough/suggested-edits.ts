import { type MdastNode, mdxToMdast } from 'satteri';
import { type Example, walkthroughFile } from '../catalog/index.ts';
import { readText } from '../catalog/read-text.ts';
import { type Edit, withEdit } from '../playground/try-it/edit.ts';
import { childrenOf, descendants, textOf } from './mdx-tree.ts';
import { readDiff } from './read-diff.ts';

/** A `diff` block, and the lines of its fences, counted from 1. */
export interface DiffBlock {
  diff: string;
  first: number;
  last: number;
}

/** The `diff` blocks in the list under a walkthrough's last heading, if that is "Try it". */
export function diffBlocks(tree: MdastNode): DiffBlock[] {
  const blocks = childrenOf(tree);
  const ending = blocks.findLast(({ type }) => type === 'heading');
  if (ending?.type !== 'heading' || ending.depth !== 2 || textOf(ending) !== 'Try it') return [];
  return blocks
    .slice(blocks.indexOf(ending))
    .filter(({ type }) => type === 'list')
    .flatMap(descendants)
    .flatMap((node) =>
      node.type === 'code' && node.lang === 'diff' && node.position
        ? { diff: node.value, first: node.position.start.line, last: node.position.end.line }
        : [],
    );
}

/** Turns each of those blocks into a `<TryIt>`, leaving every other line where it was. */
export function withTryItTags(mdx: string): string {
  if (!mdx.includes('```diff')) return mdx;
  let tree: MdastNode;
  try {
    tree = mdxToMdast(mdx);
  } catch {
    // The MDX compiler reports it, with the file and line.
    return mdx;
  }
  const lines = mdx.split('\n');
  diffBlocks(tree).forEach(({ diff, first, last }, index) => {
    const indent = ' '.repeat(lines[first - 1].indexOf('`'));
    lines.fill('', first - 1, last);
    // Encoded, since the MDX compiler would otherwise have to read code inside a tag.
    lines[first] = `${indent}<TryIt number="${index + 1}" diff="${encodeURIComponent(diff)}" />`;
  });
  return lines.join('\n');
}

export function editsOf({ id, files }: Example): Edit[] {
  const file = walkthroughFile(id);
  return diffBlocks(mdxToMdast(readText('.', file))).map(
    ({ diff, first }) => readDiff(diff, files, `${file}:${first}`).edit,
  );
}

/** The example as it is after each of its walkthrough's edits. */
export const editedExamples = (example: Example): Example[] =>
  editsOf(example).map((edit) => ({ ...example, files: withEdit(example.files, edit) }));
