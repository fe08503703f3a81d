let serial = 0;

/**
 * Evaluates `source`, an expression, with `scope` as its only free variables. The JIT keeps type
 * feedback by source text, so code made for one schema or one loop stays fast however many others
 * have run. The serial number stops it from merging two texts that happen to be equal.
 */
export function generate<T>(source: string, scope: Record<string, unknown> = {}): T {
  const body = `'use strict'; return ${source}; // ${serial++}`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}
