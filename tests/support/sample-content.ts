import type { Files } from './temporary-folder.ts';

export const SAMPLE_SOURCE = `import { App } from 'covey';

// #region setup
function setup() {
  // #region cube
  spawn('café');
  // #endregion
}
// #endregion
`;

export function sampleMetadata(changes: object = {}) {
  const metadata = {
    title: 'Cube',
    description: 'A cube.',
    category: '3d',
    concepts: ['meshes'],
    keywords: ['box'],
    order: 1,
  };
  return JSON.stringify({ ...metadata, ...changes }, null, 2);
}

const fenced = (diff: string) => `\`\`\`diff\n${diff}\n\`\`\`\n`.replace(/^(?=.)/gm, '  ');

export const sampleWalkthrough = (body: string, diff = "-  spawn('café');\n+  spawn('tea');") =>
  `${body}\n\n## Try it\n\n- Edit it.\n\n${fenced(diff)}`;

/** The files of one sound example. */
export function sampleExample(id: string, changes: object = {}): Files {
  return {
    [`examples/${id}/example.json`]: sampleMetadata({ category: id.split('/')[0], ...changes }),
    [`examples/${id}/main.ts`]: SAMPLE_SOURCE,
    [`content/examples/${id}.mdx`]: sampleWalkthrough('<Excerpt region="cube" />'),
    [`public/thumbnails/${id}.webp`]: 'RIFF....WEBP',
  };
}

/** The ways that editors save the same text. */
export const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  'a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a BOM and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
};
