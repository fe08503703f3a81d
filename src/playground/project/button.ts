import { part } from '../markup.ts';
import type { Workbench } from '../workbench/workbench.ts';

export function addDownload(workbench: Workbench): void {
  const { root, notices } = workbench;
  const button = part(root, 'download');
  button.addEventListener('click', async () => {
    if (button.ariaBusy) return;
    button.ariaBusy = 'true';
    notices.say('Packing the project…');
    try {
      await (await import('./download.ts')).download(workbench);
    } catch {
      notices.say('Nothing was downloaded. Check your connection and reload the page.');
    }
    button.ariaBusy = null;
  });
}
