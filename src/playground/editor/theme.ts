import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export const syntax = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--code-comment)' },
  { tag: [tags.typeName, tags.definition(tags.className)], color: 'var(--code-type)' },
  { tag: tags.propertyName, color: 'var(--code-property)' },
  { tag: [tags.punctuation, tags.operator], color: 'var(--code-punctuation)' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.className,
    ],
    color: 'var(--code-function)',
  },
]);

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--color-${colour}) ${percent}%, transparent)`;

const chrome = EditorView.theme({
  '&': { height: '100%', color: 'var(--color-text)', fontSize: '0.8125rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--font-mono)',
    fontVariantLigatures: 'none',
    lineHeight: '1.65',
    scrollbarWidth: 'thin',
  },
  '.cm-content': { padding: '0.75rem 0', caretColor: 'var(--color-accent)' },
  '.cm-line': { padding: '0 1rem 0 0.5rem' },
  '.cm-gutters': {
    border: 'none',
    background: 'var(--color-surface)',
    color: 'var(--code-comment)',
  },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.75rem', padding: '0 0.625rem 0 0.5rem' },
  '.cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--color-accent)' },
  '&.cm-focused .cm-matchingBracket': { background: tint('text', 14) },
  '.cm-searchMatch': { background: tint('warning', 22) },
  '.cm-searchMatch-selected': { background: tint('accent', 38) },
  '.cm-lit': { background: 'var(--color-highlight)', boxShadow: 'inset 2px 0 var(--color-accent)' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    backgroundColor: tint('danger', 10),
    textDecoration: 'underline wavy var(--color-danger) 1px',
    textUnderlineOffset: '3px',
  },
  '.cm-lintPoint-error:after': { borderBottomColor: 'var(--color-danger)' },
  '.cm-panels': {
    zIndex: '1',
    borderTop: '1px solid var(--color-border)',
    background: 'var(--color-surface-raised)',
    color: 'var(--color-text)',
    fontFamily: 'var(--font-sans)',
  },
  '.cm-button, .cm-textfield': {
    border: '1px solid var(--color-border)',
    borderRadius: '5px',
    background: 'var(--color-surface)',
    fontSize: 'inherit',
  },
  // Safari on a phone zooms the page when a field with smaller text takes focus.
  '@supports (-webkit-touch-callout: none)': { '.cm-scroller': { fontSize: '1rem' } },
});

/** Made of the site's variables, so it follows the page between light and dark. */
export const editorTheme: Extension = [chrome, syntaxHighlighting(syntax)];
