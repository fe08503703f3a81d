const BROWSER_KEYS = ['Tab', 'F5', 'F12'];

/** Keeps the program from taking what belongs to the page and the browser. */
export function guardInput(onRunShortcut: () => void): void {
  // These listeners are the first on the window, so they run before any of the program's.
  const keepDefault = (event: Event): void => {
    event.preventDefault = () => {};
    Object.defineProperty(event, 'returnValue', { get: () => true, set: () => {} });
  };
  const first = { capture: true, passive: true };
  for (const type of ['touchstart', 'touchmove']) addEventListener(type, keepDefault, first);
  // With Ctrl, which is also how a trackpad's pinch arrives, the wheel zooms and does not scroll.
  addEventListener('wheel', (event) => event.ctrlKey || keepDefault(event), first);
  addEventListener(
    'keydown',
    (event) => {
      const isRun = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
      if (isRun || BROWSER_KEYS.includes(event.key)) event.stopImmediatePropagation();
      if (isRun && event.isTrusted && !event.repeat) onRunShortcut();
    },
    { capture: true },
  );

  // Otherwise a program could pull the caret out of the editor as it starts.
  for (const owner of [window, HTMLElement.prototype]) {
    const { focus } = owner;
    owner.focus = function (this: unknown, ...options: unknown[]) {
      if (document.hasFocus()) Reflect.apply(focus, this ?? window, options);
    };
  }
}
