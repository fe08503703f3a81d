import { inspectorAgent } from 'virtual:playground-inspector';
import type { Runner } from '../runner/runner.ts';
import type { Looking, ToAgent, ToPanel } from './protocol.ts';

const INTERVAL_MS = 200;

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
    port.onmessage = ({ data }: MessageEvent<ToPanel>) => {
      if (data.type !== 'report') return hear(data);
      const isOutdated = this.#isOutdated;
      this.#isWaiting = this.#isOutdated = false;
      if (isOutdated) this.refresh();
      else this.#timer = setTimeout(() => this.refresh(), INTERVAL_MS);
      // An old report would undo what the reader just did, but scrolling must not starve the list.
      hear(isOutdated ? { ...data, sections: undefined, systems: undefined } : data);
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

  close(): void {
    clearTimeout(this.#timer);
    this.#port.postMessage({ type: 'close' } satisfies ToAgent);
    this.#port.onmessage = null;
  }
}
