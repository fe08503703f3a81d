const KEY = 'covey:handed-over';

/** Notes that this tab is taking the reader's own files to /playground/, where they may start at once. */
export function handOver(fragment: string): void {
  try {
    sessionStorage.setItem(KEY, fragment);
  } catch {
    // They then wait for Run, as anybody's would.
  }
}

/** True once only, so a program that hangs does not start again on a reload. */
export function takeHandOver(fragment: string): boolean {
  try {
    const handed = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return handed === fragment;
  } catch {
    return false;
  }
}
