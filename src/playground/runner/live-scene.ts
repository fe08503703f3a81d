import { readExample } from '../markup.ts';
import { ConsoleView } from './console-view.ts';
import { Runner } from './runner.ts';
import { Stage } from './stage.ts';

/** Runs an example as it was written, with no editor. */
export function startLiveScene(element: HTMLElement): void {
  const { files, output } = readExample(element);
  const log = element.querySelector<HTMLElement>('[role="log"]');
  const view = log && new ConsoleView(log);
  void new Runner(new Stage(element), {
    output,
    files: () => files,
    onRun: () => view?.clear(),
    onLog: (entries) => view?.add(entries),
  }).autostart();
}
