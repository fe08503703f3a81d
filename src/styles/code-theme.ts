import type { ThemeRegistration } from 'shiki';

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
