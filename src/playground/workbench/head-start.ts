import { part } from '../markup.ts';
import type { Workbench } from './workbench.ts';

/** Tells the runner when the reader looks about to run: they edit, or point at a button that runs. */
export function addHeadStart({ root, workspace, runner }: Workbench): void {
  const expectRun = (): void => runner.expectRun();
  let { files } = workspace;
  workspace.subscribe(() => files !== (files = workspace.files) && expectRun());
  for (const target of [part(root, 'run'), ...document.querySelectorAll('[data-edit]')])
    target.addEventListener('pointerenter', expectRun);
}
