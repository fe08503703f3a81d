import type { ShikiTransformer, ThemeRegistration } from 'shiki';

const SCOPES = {
  property: [
    'variable.other.property',
    'variable.other.object.property',
    'meta.object-literal.key',
  ],
  punctuation: ['punctuation', 'meta.brace', 'keyword.operator', 'storage.type.function.arrow'],
  keyword: [
    'keyword',
    'storage',
    'keyword.operator.new',
    'keyword.operator.expression',
    'variable.language',
    'entity.name.attribute',
  ],
  string: ['string', 'punctuation.definition.string'],
  number: ['constant.numeric', 'constant.language'],
  comment: ['comment', 'punctuation.definition.comment'],
  function: ['entity.name.function', 'support.function'],
  type: ['entity.name.type', 'entity.other.inherited-class', 'support.type', 'storage.type.wgsl'],
};

/** A Shiki theme made of the variables in tokens.css, so it follows the page's theme. */
export const codeTheme: ThemeRegistration = {
  name: 'covey',
  fg: 'var(--color-text)',
  bg: 'var(--color-surface)',
  settings: Object.entries(SCOPES).map(([token, scope]) => ({
    scope,
    settings: { foreground: `var(--code-${token})` },
  })),
};

/** Tells the stylesheet each line's indent, so that a wrapped line can hang under it. */
export const hangingIndent: ShikiTransformer = {
  line(element, line) {
    const indent = this.source.split('\n')[line - 1].search(/\S/);
    if (indent > 0) element.properties.style = `--indent:${indent}`;
  },
  pre(element) {
    // Wrapped code does not scroll, so it needs no stop in the tab order.
    delete element.properties.tabindex;
  },
};
