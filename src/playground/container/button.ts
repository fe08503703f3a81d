import { part } from '../markup.ts';
import type { Workbench } from '../workbench/workbench.ts';
import type { ProjectPanel } from './panel.ts';

/** The first press loads the notice alone. Nothing of StackBlitz's loads until the reader agrees. */
export function addContainer(workbench: Workbench): void {
  // A constant of the build, so that a site without the button has none of its code.
  if (import.meta.env.OFFERS_WEBCONTAINER) {
    const button = part(workbench.root, 'project');
    let panel: Promise<ProjectPanel> | undefined;
    button.addEventListener('click', async () => {
      try {
        panel ??= import('./panel.ts').then(({ ProjectPanel }) => new ProjectPanel(workbench));
        (await panel).toggle();
      } catch {
        panel = undefined;
        workbench.notices.say(
          'The project could not be opened. Check your connection and reload the page.',
        );
      }
    });
  }
}
