const LISTENER = /* @__PURE__ */ Symbol.for('covey.announce');

/** Tells a debugging tool of a new world or app, if the page has set one at `globalThis[Symbol.for('covey.announce')]`. */
export function announce(made: object): void {
  (globalThis as { [LISTENER]?: (made: object) => void })[LISTENER]?.(made);
}
