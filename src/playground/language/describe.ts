import type TS from 'typescript';
import type { CallHelp, CodePart, Docs } from './protocol.ts';

type Parts = readonly TS.SymbolDisplayPart[] | undefined;

// About two lines of a tooltip.
const LONGEST_DECLARATION = 160;

const textOf = (parts: readonly CodePart[]): string => parts.map(({ text }) => text).join('');

const asActive = (parts: readonly CodePart[]): CodePart => ({
  kind: 'activeParameter',
  text: textOf(parts),
});

export const isSprawling = (parts: readonly CodePart[]): boolean =>
  textOf(parts).length > LONGEST_DECLARATION;

/** Turns the parts of a comment into Markdown, in which a `{@link}` is code. */
function markdownOf(parts: Parts = []): string {
  return parts
    .map(({ kind, text }) => {
      if (kind === 'link') return '';
      return kind === 'linkName' || kind === 'parameterName' ? `\`${text}\`` : text;
    })
    .join('');
}

export function describe(
  declaration: Parts = [],
  comment: Parts,
  tags: readonly TS.JSDocTagInfo[] = [],
): Docs {
  const notes = tags
    .filter(({ name }) => name !== 'example')
    .map(({ name, text }) => `${name === 'param' ? '' : `**${name}** `}${markdownOf(text)}`);
  // An imported name is shown as "(alias) const x: …" and then a line "import x".
  const isAlias = declaration[1]?.text === 'alias';
  const end = declaration.findLastIndex(({ kind }) => kind === 'lineBreak');
  return {
    declaration: isAlias && end > 0 ? declaration.slice(4, end) : [...declaration],
    text: [markdownOf(comment), ...notes].filter(Boolean).join('\n\n'),
    examples: tags.filter(({ name }) => name === 'example').map(({ text }) => markdownOf(text)),
  };
}

export function describeCall(help: TS.SignatureHelpItems): CallHelp {
  const item = help.items[help.selectedItemIndex];
  const { parameters, isVariadic } = item;
  const active = parameters.at(help.argumentIndex) ?? (isVariadic ? parameters.at(-1) : undefined);
  const list = parameters.flatMap((parameter, index): CodePart[] => [
    ...(index > 0 ? item.separatorDisplayParts : []),
    ...(parameter === active ? [asActive(parameter.displayParts)] : parameter.displayParts),
  ]);
  const overload = ` // ${help.selectedItemIndex + 1} of ${help.items.length}`;
  return {
    from: help.applicableSpan.start,
    declaration: [
      ...item.prefixDisplayParts,
      ...list,
      ...item.suffixDisplayParts,
      ...(help.items.length > 1 ? [{ kind: 'comment', text: overload }] : []),
    ],
    text: markdownOf(active?.documentation) || markdownOf(item.documentation).split('\n\n')[0],
    examples: [],
  };
}

/** A function's declaration from its name on, with the parameter that takes an argument marked. */
export function markParameter(declaration: CodePart[], argumentIndex: number): CodePart[] {
  const name = declaration.findIndex(({ kind }) => /^(function|method)Name$/.test(kind));
  const parts = declaration.slice(Math.max(0, name));
  const parameters: { from: number; to: number }[] = [];
  const open: string[] = [];
  let from = 0;
  for (const [index, { kind, text }] of parts.entries()) {
    if (kind !== 'punctuation') continue;
    if (open.join() === '(' && /^[,)]$/.test(text)) {
      parameters.push({ from, to: index });
      if (text === ')') break;
      // A space follows the comma.
      from = index + 2;
    }
    if (/^[<([{]$/.test(text) && open.push(text) === 1) from = index + 1;
    if (/^[>)\]}]$/.test(text)) open.pop();
  }
  const active =
    parameters.at(argumentIndex) ?? parameters.find(({ from }) => parts[from].text === '...');
  if (!active) return parts;
  const marked = asActive(parts.slice(active.from, active.to));
  return parts.toSpliced(active.from, active.to - active.from, marked);
}
