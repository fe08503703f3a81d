import { inspectorAgent } from 'virtual:playground-inspector';
import type { Runner } from '../runner/runner.ts';
import type { Looking, ToAgent, ToPanel } from './protocol.ts';

const INTERVAL_MS = 200;
const MOST_CHARACTERS = 1_000_000;

/** The line to the agent of one run. It asks for one report at a time, so a slow program is never swamped. */
export class AgentLink {
  readonly #port: MessagePort;
  readonly #looking: () => Looking;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isWaiting = false;
  /** The reader has done something since the report that is awaited was asked for. */
  #isOutdated = false;

  /** Undefined if no program is running. */
  static open(
    runner: Runner,
    looking: () => Looking,
    hear: (message: ToPanel) => void,
  ): AgentLink | undefined {
    const port = runner.connect(inspectorAgent);
    return port && new AgentLink(port, looking, hear);
  }

  private constructor(port: MessagePort, looking: () => Looking, hear: (message: ToPanel) => void) {
    this.#port = port;
    this.#looking = looking;
    port.onmessage = ({ data }: MessageEvent<unknown>) => {
      // A program can take the agent's place, so what arrives may be anything.
      try {
        if (typeof data !== 'string' || data.length > MOST_CHARACTERS) throw new RangeError();
        const message: ToPanel = JSON.parse(data);
        if (message.type !== 'report') return hear(message);
        if (!this.#isWaiting) return;
        // An old report would undo what the reader just did, but scrolling must not starve the list.
        hear(this.#askAgain() ? { ...message, sections: undefined, systems: undefined } : message);
      } catch {
        if (this.#isWaiting) this.#askAgain();
        hear({ type: 'unreadable' });
      }
    };
  }

  send(message: ToAgent): void {
    this.#port.postMessage(message);
    this.refresh();
  }

  refresh(): void {
    clearTimeout(this.#timer);
    if (this.#isWaiting) return void (this.#isOutdated = true);
    this.#isWaiting = true;
    this.#port.postMessage({ type: 'look', looking: this.#looking() } satisfies ToAgent);
  }

  /** Says whether the report that has just come was outdated. */
  #askAgain(): boolean {
    const isOutdated = this.#isOutdated;
    this.#isWaiting = this.#isOutdated = false;
    if (isOutdated) this.refresh();
    else this.#timer = setTimeout(() => this.refresh(), INTERVAL_MS);
    return isOutdated;
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#port.postMessage({ type: 'close' } satisfies ToAgent);
    this.#port.onmessage = null;
  }
}
