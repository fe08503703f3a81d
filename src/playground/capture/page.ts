// The script of the bare page in which the example and thumbnail commands run a program.
import type { ProgramStatus } from '../frame/protocol.ts';
import type { LogEntry, SourceFile } from '../program.ts';
import { Sandbox } from '../runner/sandbox.ts';
import { SandboxWithLentDevice } from './lent-device.ts';

/** Most examples' UI is a readout, whose figures do not repeat. */
const NO_UI = 'output { display: none !important } [data-covey-overlay] { opacity: 0 !important }';

export interface Recording {
  entries: LogEntry[];
  drawn: boolean;
}

export interface Take {
  files: readonly SourceFile[];
  /** When its frames are. With none, it runs until it ends. */
  timestamps: number[] | undefined;
  showsUi: boolean;
  sharesDevice: boolean;
}

let recorded: Sandbox | undefined;

/** Runs a program. Its frame stays up until `clear`. */
export async function record({
  files,
  timestamps,
  showsUi,
  sharesDevice,
}: Take): Promise<Recording> {
  const entries: LogEntry[] = [];
  let status: ProgramStatus | undefined;
  let failed = false;
  const sandbox = new (sharesDevice ? SandboxWithLentDevice : Sandbox)(
    document.body,
    location.href,
    {
      onLog: (logged) => entries.push(...logged),
      onStatus: (latest) => (status = latest),
      onFailure: ({ text, location }) => {
        entries.push({ level: 'error', text, location });
        failed = true;
      },
    },
  );

  recorded = sandbox;
  await sandbox.start(files, timestamps !== undefined, showsUi ? '' : NO_UI);
  for (const timestamp of timestamps ?? []) {
    if (sandbox instanceof SandboxWithLentDevice) {
      sandbox.isUnseen = timestamp !== timestamps?.at(-1);
      document.body.style.opacity = sandbox.isUnseen ? '0' : '';
    }
    await sandbox.step(timestamp);
  }
  const ready = (): boolean =>
    status?.phase === 'finished' || (timestamps !== undefined && status?.phase === 'running');
  while (!failed && !ready()) await new Promise((resolve) => setTimeout(resolve, 10));
  return { entries, drawn: status?.drawn ?? false };
}

export function clear(): void {
  recorded?.stop();
}

/** Starts a program with its UI, for a test to play. Its frames come from `step` alone. */
export async function play(
  files: SourceFile[],
): Promise<{ step(timestamp: number): Promise<void>; entries: LogEntry[] }> {
  const entries: LogEntry[] = [];
  const sandbox = new Sandbox(document.body, location.href, {
    onLog: (logged) => entries.push(...logged),
    onStatus() {},
    onFailure: ({ text, location }) => entries.push({ level: 'error', text, location }),
  });
  await sandbox.start(files, true);
  return { step: (timestamp) => sandbox.step(timestamp), entries };
}
