import type { MdastNode } from 'satteri';

export const childrenOf = (node: MdastNode): MdastNode[] =>
  'children' in node ? node.children : [];

export const descendants = (node: MdastNode): MdastNode[] =>
  childrenOf(node).flatMap((child) => [child, ...descendants(child)]);

export const textOf = (node: MdastNode): string =>
  'value' in node ? String(node.value) : childrenOf(node).map(textOf).join('');
