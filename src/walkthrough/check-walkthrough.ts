import { type MdastNode, mdxToMdast } from 'satteri';
import { type ApiEntry, apiUrl } from '../api/model.ts';
import { problemsOf } from '../catalog/content-error.ts';
import { type Example, walkthroughFile } from '../catalog/index.ts';
import { wordsOf } from '../search/words.ts';
import { findRegions } from './find-regions.ts';
import { childrenOf, descendants, textOf } from './mdx-tree.ts';
import { readDiff } from './read-diff.ts';
import { diffBlocks } from './suggested-edits.ts';

/** A paragraph with its formatting, case and punctuation taken away. */
export interface Paragraph {
  words: string;
  file: string;
  line: number;
}

type Tag = Extract<MdastNode, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

function tagProblems(tag: Tag, example: Example, at: string): readonly string[] {
  const { name } = tag;
  if (name !== 'Excerpt' && name !== 'About') {
    if (!name || /^[a-z]/.test(name)) return [];
    return [`${at}: there is no <${name}>. Use <Excerpt> or <About>, or put it in backticks.`];
  }
  const props: Record<string, unknown> = Object.fromEntries(
    tag.attributes.map((each) => ['name' in each ? each.name : '...', each.value]),
  );
  const { region, file = 'main.ts', ...rest } = props;
  if (typeof region !== 'string' || typeof file !== 'string' || Object.keys(rest).length > 0) {
    return [`${at}: write <${name} region="name">, and file="other.ts" if it is not in main.ts.`];
  }
  return problemsOf(() => findRegions(example, { region, file }, at));
}

function linkProblems(url: string, api: readonly ApiEntry[], at: string): string[] {
  if (!url.startsWith('api:')) return [];
  const target = url.slice('api:'.length);
  if (apiUrl(api, target)) return [];
  const [name] = target.split('.');
  const members = api.find((entry) => entry.name === name)?.members.map((each) => each.name);
  if (!members) return [`${at}: engine/index.ts exports no "${name}". Correct or remove ${url}.`];
  const fix = members.length > 0 ? `Use one of ${members.join(', ')}` : `Link to api:${name}`;
  return [`${at}: ${url} is not a member of ${name}. ${fix}.`];
}

/** Checks one walkthrough's MDX against its example and the engine, and lists its paragraphs. */
export function checkWalkthrough(
  mdx: string,
  example: Example,
  api: readonly ApiEntry[],
): { problems: string[]; paragraphs: Paragraph[] } {
  const file = walkthroughFile(example.id);
  const problems: string[] = [];
  const paragraphs: Paragraph[] = [];
  let tree: MdastNode;
  try {
    tree = mdxToMdast(mdx);
  } catch (error) {
    problems.push(`${file}:${(error as Error).message}. Close the tag, or put code in backticks.`);
    return { problems, paragraphs };
  }

  for (const node of descendants(tree)) {
    const line = node.position?.start.line ?? 1;
    const at = `${file}:${line}`;
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      problems.push(...tagProblems(node, example, at));
    } else if (node.type === 'link' || node.type === 'definition') {
      problems.push(...linkProblems(node.url, api, at));
    } else if (node.type === 'mdxjsEsm' || node.type === 'yaml' || node.type === 'toml') {
      problems.push(`${at}: remove this. A walkthrough has no imports or front matter.`);
    } else if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      if (!/^\s*\/\*.*\*\/\s*$/s.test(node.value)) {
        problems.push(`${at}: MDX would run {${node.value}} as code. Put it in backticks.`);
      }
    }
    // A tag written on one line holds its text directly, with no paragraph between.
    const isOneLineTag =
      node.type === 'mdxJsxFlowElement' && childrenOf(node).some(({ type }) => type === 'text');
    if (node.type === 'paragraph' || isOneLineTag) {
      paragraphs.push({ words: wordsOf(textOf(node)).join(' '), file, line });
    }
  }

  const edits = diffBlocks(tree);
  for (const { diff, first } of edits) {
    problems.push(...problemsOf(() => readDiff(diff, example.files, `${file}:${first}`)));
  }
  if (edits.length === 0) {
    problems.push(`${file}: end it with "## Try it" and a list of small edits, with diff blocks.`);
  }
  return { problems, paragraphs };
}
