/** Puts a node before another, or last. Where the browser can, it keeps its focus and scroll position. */
export function moveNode(parent: Node, child: Node, before: Node | null): void {
  const { moveBefore } = parent as { moveBefore?: Node['insertBefore'] };
  const canKeepState = moveBefore && parent.isConnected && child.isConnected;
  (canKeepState ? moveBefore : parent.insertBefore).call(parent, child, before);
}
