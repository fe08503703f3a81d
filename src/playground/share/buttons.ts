import type { Workbench } from '../workbench/workbench.ts';

const COMMANDS = { share: 'share', 'open-in-playground': 'openInPlayground' } as const;

/** Share, and Open in playground where the page has it. */
export function addLinkButtons(workbench: Workbench): void {
  const fail = (): void =>
    workbench.notices.say('No link could be made. Check your connection and reload the page.');
  for (const [name, command] of Object.entries(COMMANDS)) {
    const button = workbench.root.querySelector(`[data-part="${name}"]`);
    button?.addEventListener('click', () => {
      import('./commands.ts').then((commands) => commands[command](workbench), fail);
    });
    // Safari allows copying only just after the click, which leaves no time for a download.
    for (const type of ['pointerenter', 'focus']) {
      button?.addEventListener(type, () => void import('./commands.ts').catch(() => {}));
    }
  }
}
