import type { Workbench } from '../workbench/workbench.ts';
import type { EditCards } from './cards.ts';

/** Brings the walkthrough's edits to life, on the first press or once there is a draft. */
export function addTryIt(workbench: Workbench): void {
  const { workspace, notices } = workbench;
  const figures = [...document.querySelectorAll<HTMLElement>('[data-edit]')];
  if (figures.length === 0) return;
  let cards: Promise<EditCards> | undefined;
  const use = (action: (cards: EditCards) => void): void => {
    cards ??= import('./cards.ts').then(({ EditCards }) => new EditCards(workbench, figures));
    cards.then(action, () => {
      cards = undefined;
      notices.say('The edits could not be loaded. Check your connection and reload the page.');
    });
  };
  const follow = (): void => void ((cards || workspace.edited) && use((loaded) => loaded.update()));
  workspace.subscribe(follow);
  follow();
  // Once a program has run, editing it and running it again must need no network.
  workbench.runner.events.addEventListener(
    'start',
    () => void import('./cards.ts').catch(() => {}),
    { once: true },
  );
  for (const figure of figures) {
    for (const button of figure.querySelectorAll('button')) {
      button.addEventListener('click', () => use((loaded) => loaded.press(figure, button)));
    }
  }
}
