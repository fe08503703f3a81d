import ts from 'typescript';
import type { ApiDocs } from './model.ts';

type Comment = ts.JSDoc['comment'];

/** The comments that the author wrote on a declaration. */
function commentsOn(declaration: ts.Declaration): ts.JSDoc[] {
  const host = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return host.getChildren().filter(ts.isJSDoc);
}

const tagsOn = (declaration: ts.Declaration): ts.JSDocTag[] =>
  commentsOn(declaration).flatMap(({ tags = [] }) => [...tags]);

/** Whether a declaration is private, protected or marked as internal. */
export function isHidden(declaration: ts.Declaration): boolean {
  const flags = ts.getCombinedModifierFlags(declaration);
  return (
    (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 ||
    tagsOn(declaration).some(({ tagName }) => tagName.text === 'internal')
  );
}

function markdown(comment: Comment = ''): string {
  if (typeof comment === 'string') return comment;
  return comment
    .map((part) => {
      if (!ts.isJSDocLinkLike(part) || !part.name) return part.text;
      const target = part.name.getText().replace('#', '.');
      const label = part.text.replace(/^\s*\|?\s*/, '') || `\`${target}\``;
      return `[${label}](api:${target})`;
    })
    .join('');
}

function tagMarkdown(tag: ts.JSDocTag): string {
  const text = markdown(tag.comment);
  if (ts.isJSDocParameterTag(tag)) return `- \`${tag.name.getText()}\`: ${text.replace(/^- /, '')}`;
  const label = tag.tagName.text.replace('defaultValue', 'default');
  return `**${label[0].toUpperCase()}${label.slice(1)}:** ${text}`;
}

/** Joins the comments on all of a name's declarations. */
export function readDocs(declarations: readonly ts.Declaration[]): ApiDocs {
  const tags = declarations.flatMap(tagsOn);
  const isExample = ({ tagName }: ts.JSDocTag): boolean => tagName.text === 'example';
  const paragraphs = [
    ...declarations.flatMap(commentsOn).map(({ comment }) => markdown(comment)),
    ...tags.filter((tag) => !isExample(tag)).map(tagMarkdown),
  ];
  return {
    text: [...new Set(paragraphs)].filter(Boolean).join('\n\n'),
    examples: tags.filter(isExample).map(({ comment }) =>
      markdown(comment)
        .replace(/^```.*$/gm, '')
        .trim(),
    ),
  };
}
