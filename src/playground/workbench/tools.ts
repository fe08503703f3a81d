import { addContainer } from '../container/button.ts';
import { addFileButtons } from '../files/buttons.ts';
import { addInspector } from '../inspector/button.ts';
import { addDownload } from '../project/button.ts';
import { addLinkButtons } from '../share/buttons.ts';
import { addTryIt } from '../try-it/buttons.ts';
import { addHeadStart } from './head-start.ts';
import type { Workbench } from './workbench.ts';

/** Each adds its listeners and no more. What is heavy loads when it is first used. */
export const TOOLS: ((workbench: Workbench) => void)[] = [
  addInspector,
  addFileButtons,
  addLinkButtons,
  addTryIt,
  addDownload,
  addContainer,
  addHeadStart,
];
