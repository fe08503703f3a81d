import { diffWordsWithSpace } from 'diff';
import { codeToHtml, type DecorationItem } from 'shiki';
import { codeTheme, hangingIndent } from '../styles/code-theme.ts';
import type { DiffLine, Hunk } from './read-diff.ts';

const TAGS = { '-': 'del', '+': 'ins', ' ': 'span' } as const;

/** Where one line replaces one line, marks the stretch of each that differs. */
function changedStretches(lines: DiffLine[]): DecorationItem[] {
  const signs = lines.map(({ sign }) => sign).join('');
  return [...signs.matchAll(/(?<!-)-\+(?!\+)/g)].flatMap(({ index }) => {
    const runs = diffWordsWithSpace(lines[index].text, lines[index + 1].text);
    const [head, tail] = [runs[0], runs[runs.length - 1]].map(({ added, removed, value }) =>
      added || removed ? 0 : value.length,
    );
    return [index, index + 1]
      .filter((line) => head + tail > 0 && head + tail < lines[line].text.length)
      .map((line) => ({
        start: { line, character: head },
        end: { line, character: lines[line].text.length - tail },
        properties: { class: 'changed' },
        alwaysWrap: true,
      }));
  });
}

/** A hunk as highlighted HTML, moved to the left margin. */
export function highlightHunk(hunk: Hunk): Promise<string> {
  const indents = hunk.lines.map(({ text }) => text.search(/\S/)).filter((at) => at >= 0);
  const lines = hunk.lines.map(({ sign, text }) => ({
    sign,
    text: text.slice(Math.min(...indents)),
  }));
  return codeToHtml(lines.map(({ text }) => text).join('\n'), {
    lang: hunk.file.endsWith('.wgsl') ? 'wgsl' : 'ts',
    theme: codeTheme,
    decorations: changedStretches(lines),
    transformers: [
      hangingIndent,
      {
        // Not in `line`, since Shiki looks for the lines afterwards to decorate them.
        pre({ children: [code] }) {
          if (code.type !== 'element') return;
          code.children = code.children
            .filter(({ type }) => type === 'element')
            .map((line, at) => ({
              type: 'element',
              tagName: TAGS[lines[at].sign],
              properties: { class: 'row' },
              children: [line],
            }));
        },
      },
    ],
  });
}
