import type { Workspace } from '../drafts/workspace.ts';
import type { Runner } from '../runner/runner.ts';
import type { NoticeBar } from './notice-bar.ts';
import type { SourcePanel } from './source-panel.ts';

/** What the playground's tools work with. */
export interface Workbench {
  readonly root: HTMLElement;
  /** The example's. */
  readonly id: string;
  readonly workspace: Workspace;
  readonly panel: SourcePanel;
  readonly runner: Runner;
  readonly notices: NoticeBar;
  /** Does what the Run button does. */
  run(): void;
}
