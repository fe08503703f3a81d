import type { Extension } from '@codemirror/state';
import { EditorView, type Rect, tooltips } from '@codemirror/view';

const MARGIN = 8;
const LINE = '1px solid var(--color-border)';
const WIDEST = `min(36rem, 100vw - ${4 * MARGIN}px)`;
const NARROW_INFO = '.cm-completionInfo[class*="-narrow"]';

/** The site's code colours, and the parts of a declaration that take each. */
const PART_KINDS = {
  keyword: ['keyword'],
  string: ['stringLiteral'],
  number: ['numericLiteral'],
  comment: ['comment'],
  function: ['functionName', 'methodName'],
  type: ['className', 'interfaceName', 'aliasName', 'enumName', 'typeParameterName'],
  property: ['propertyName'],
  punctuation: ['punctuation', 'operator'],
};

/** The sign before a suggestion, its colour, and the kinds that have it. */
const ICONS: [string, string, string[]][] = [
  ['f', 'function', ['function', 'method']],
  ['T', 'type', ['class', 'interface', 'type', 'enum']],
  ['.', 'property', ['property', 'getter', 'setter']],
  ['+', 'string', ['import']],
  ['k', 'keyword', ['keyword']],
  ['s', 'string', ['string']],
  ['x', 'number', ['const', 'let', 'var', 'parameter']],
];

const theme = EditorView.theme({
  '.cm-tooltip': {
    border: LINE,
    borderRadius: '8px',
    background: 'var(--color-surface-raised)',
    boxShadow: 'var(--shadow)',
    color: 'var(--color-text)',
    font: '0.8125rem/1.5 var(--font-sans)',
  },
  '.cm-tooltip-hover, .cm-pinnedTip, .cm-signatureHelp, .cm-tooltip.cm-completionInfo': {
    width: 'max-content',
    maxWidth: WIDEST,
    maxHeight: '22rem',
    padding: '0',
    overflowY: 'auto',
    overscrollBehavior: 'contain',
    scrollbarWidth: 'thin',
    whiteSpace: 'normal',
  },
  '.cm-tooltip-hover .cm-tooltip-section:not(:first-child)': { borderTop: LINE },

  '.cm-docCard > *': { margin: '0.5rem 0.75rem', padding: '0' },
  '.cm-docCard pre': {
    overflow: 'visible',
    fontSize: '0.75rem',
    lineHeight: '1.55',
    overflowWrap: 'anywhere',
    whiteSpace: 'pre-wrap',
  },
  '.cm-docCard code': { fontSize: '0.75rem' },
  '.cm-docCard > .cm-docDeclaration:not(:last-child)': {
    margin: '0',
    padding: '0.5rem 0.75rem',
    borderBottom: LINE,
  },
  '.cm-docCard > .cm-docExample': {
    padding: '0.375rem 0.5rem',
    borderRadius: '5px',
    background: 'var(--color-surface)',
  },
  '.cm-part-activeParameter': {
    borderRadius: '3px',
    background: 'var(--color-highlight)',
    color: 'var(--color-accent)',
    fontWeight: '700',
  },
  ...Object.fromEntries(
    Object.entries(PART_KINDS).flatMap(([colour, kinds]) =>
      kinds.map((kind) => [`.cm-part-${kind}`, { color: `var(--code-${colour})` }]),
    ),
  ),

  '.cm-diagnostic': { margin: '0', padding: '0.5rem 0.75rem', overflowWrap: 'anywhere' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--color-danger)' },
  '.cm-diagnosticSource': { color: 'var(--color-text-muted)', fontSize: '0.6875rem', opacity: '1' },

  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: WIDEST,
    maxHeight: 'none',
    padding: '0.25rem',
    fontFamily: 'var(--font-mono)',
    fontVariantLigatures: 'none',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    alignItems: 'baseline',
    padding: '0.125rem 0.5rem 0.125rem 0.25rem',
    borderRadius: '5px',
    lineHeight: '1.5',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--color-highlight)',
    color: 'var(--color-text)',
  },
  // With no room beside the list, the docs would cover it. They go on its far side from the caret.
  [`.cm-tooltip-below > ${NARROW_INFO}`]: { inset: '100% auto auto 0 !important' },
  [`.cm-tooltip-above > ${NARROW_INFO}`]: { inset: 'auto auto 100% 0 !important' },
  [`&:has(.cm-tooltip-above > ${NARROW_INFO}) .cm-signatureHelp`]: { visibility: 'hidden' },
  '.cm-completionMatchedText': {
    color: 'var(--color-accent)',
    fontWeight: '700',
    textDecoration: 'none',
  },
  '.cm-completionDetail': {
    marginLeft: 'auto',
    paddingLeft: '1.5rem',
    color: 'var(--color-text-muted)',
    font: '0.6875rem var(--font-sans)',
  },
  '.cm-completionIcon': { flex: 'none', width: '1.25rem', padding: '0 0.25rem 0 0', opacity: '1' },
  '.cm-completionIcon:after': { content: '"·"', color: 'var(--color-text-muted)' },
  ...Object.fromEntries(
    ICONS.flatMap(([sign, colour, kinds]) =>
      kinds.map((kind) => [
        `.cm-completionIcon-${kind}:after`,
        { content: `"${sign}"`, color: `var(--code-${colour})` },
      ]),
    ),
  ),
});

function freeSpace(): Rect {
  const { clientWidth, clientHeight } = document.documentElement;
  // On a phone, this leaves out what the keyboard covers.
  const bottom = visualViewport ? visualViewport.offsetTop + visualViewport.height : clientHeight;
  return { top: MARGIN, left: MARGIN, right: clientWidth - MARGIN, bottom: bottom - MARGIN };
}

/** Draws an editor's tooltips in the site's style, outside the boxes that would clip or cover them. */
export function tooltipLayer(editor: HTMLElement): Extension {
  const parent = document.createElement('div');
  parent.style.cssText = 'position: absolute; top: 0; left: 0';
  (editor.closest('main') ?? document.body).append(parent);
  return [tooltips({ parent, tooltipSpace: freeSpace }), theme];
}
