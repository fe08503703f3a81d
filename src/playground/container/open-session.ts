import type { SourceFile } from '../program.ts';
import { installedPackages } from '../project/installed.ts';
import { siteSupplies } from '../project/site-supplies.ts';
import { projectTree } from '../project/tree.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { pageService } from './page-service.ts';
import { Session, type SessionOptions } from './session.ts';
import { TerminalScreen } from './terminal.ts';

/** Each write reloads the preview, so it waits for a pause in the typing. */
const PAUSE_MS = 400;

export interface SessionView extends Pick<SessionOptions, 'onState' | 'onWarning'> {
  /** The files that the project should have now. */
  files(): readonly SourceFile[];
  server: HTMLElement;
  shell: HTMLElement;
}

/** Ties a session to the reader's files and to two terminals. */
export function openSession(workbench: Workbench, view: SessionView): Session {
  const { id, workspace } = workbench;
  const session = new Session({
    ...view,
    service: pageService,
    tree: () => projectTree({ id, files: view.files() }, siteSupplies),
    server: new TerminalScreen(view.server, 'Server log'),
    shell: new TerminalScreen(view.shell, 'Terminal'),
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  workspace.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(() => void session.sync(), PAUSE_MS);
  });
  addEventListener('online', () => void session.sync());
  installedPackages.set(workbench, () => session.packages());
  return session;
}
