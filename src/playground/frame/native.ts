// Taken before anything is wrapped, so the frame's own waiting never counts as the program's.
export const nativeTimeout: Window['setTimeout'] = window.setTimeout.bind(window);
export const nativeAnimationFrame = window.requestAnimationFrame.bind(window);

export const nextTask = (): Promise<void> => new Promise((resolve) => nativeTimeout(resolve));
export const nextPaint = (): Promise<number> => new Promise(nativeAnimationFrame);

type Method = (...args: never[]) => unknown;

/** Replaces a method of the browser. `observe` sees each call's result, and may not change it. */
export function afterCall<T, K extends keyof T>(
  owner: T,
  name: K,
  observe: (
    result: ReturnType<Extract<T[K], Method>>,
    args: Parameters<Extract<T[K], Method>>,
    receiver: T,
  ) => void,
): void {
  const original = owner[name] as Method;
  owner[name] = function (this: T, ...args: never[]) {
    const result = original.apply(this, args);
    observe(result as never, args as never, this);
    return result;
  } as T[K];
}
