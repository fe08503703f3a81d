import { typescriptLanguage } from '@codemirror/lang-javascript';
import type { SourceFile } from '../program.ts';

/** The ways to import a file. Both lists of a rename are in one order, so a spelling is kept. */
function spellings(name: string): string[] {
  if (name.endsWith('.wgsl')) return [`./${name}?raw`];
  const stem = `./${name.slice(0, -'.ts'.length)}`;
  return [`${stem}.ts`, stem, `${stem}.js`];
}

/** The editor's parser is used since it reads types, and code that is half written. */
function renameImports(text: string, from: string[], to: string[]): string {
  let result = '';
  let copied = 0;
  typescriptLanguage.parser.parse(text).iterate({
    enter({ name, node }) {
      if (name !== 'String' && name !== 'TemplateString') return;
      const spelling = from.indexOf(text.slice(node.from + 1, node.to - 1));
      if (spelling < 0) return;
      const isImport = /^(ImportDeclaration|DynamicImport|ImportType)$/.test(
        node.parent?.name ?? '',
      );
      if (!isImport && !node.parent?.getChild('from')) return;
      result += text.slice(copied, node.from + 1) + (to[spelling] ?? to[0]);
      copied = node.to - 1;
    },
  });
  return result + text.slice(copied);
}

/** Renames a file, in its place, and with it each import that names it. */
export function renameFile(files: readonly SourceFile[], from: string, to: string): SourceFile[] {
  return files.map(({ name, text }) => ({
    name: name === from ? to : name,
    text: name.endsWith('.ts') ? renameImports(text, spellings(from), spellings(to)) : text,
  }));
}
