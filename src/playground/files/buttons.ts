import { part } from '../markup.ts';
import type { Workbench } from '../workbench/workbench.ts';
import type { FileCommands } from './commands.ts';

type Command = 'add' | 'rename' | 'delete';

const TAB_KEYS: Partial<Record<string, Command>> = { F2: 'rename', Delete: 'delete' };

/** Add, rename and delete, which load on the first press. */
export function addFileButtons(workbench: Workbench): void {
  const { root, notices } = workbench;
  let commands: Promise<FileCommands> | undefined;
  const perform = (command: Command): void => {
    commands ??= import('./commands.ts').then(({ FileCommands }) => new FileCommands(workbench));
    commands.then(
      (loaded) => loaded[command](),
      () => notices.say('This could not be loaded. Check your connection and reload the page.'),
    );
  };
  for (const command of ['add', 'rename', 'delete'] as const) {
    part(root, `${command}-file`).addEventListener('click', () => perform(command));
  }
  part(root, 'tabs').addEventListener('keydown', ({ key, repeat }) => {
    const command = TAB_KEYS[key];
    if (command && !repeat) perform(command);
  });
}
