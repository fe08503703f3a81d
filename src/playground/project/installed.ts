import type { Workbench } from '../workbench/workbench.ts';
import type { Packages } from './packages.ts';

/** Where a project that is open in the page tells Download what the reader has installed in it. */
export const installedPackages = new WeakMap<Workbench, () => Promise<Packages | undefined>>();
