import { LOG_LIMIT, type LogEntry } from '../program.ts';

const PERIOD_MS = 250;
const SENT_AT_ONCE = 100;

/**
 * Bounds what a program can send to the page. A period's first entries go at once, since an endless
 * loop may follow them; of the rest, only the newest are sent, when the period ends.
 */
export class LogQueue {
  readonly #send: (entries: LogEntry[]) => void;
  readonly #later: (action: () => void, delay: number) => void;
  #periodStart = -Infinity;
  #sent = 0;
  #held: LogEntry[] = [];
  #skipped = 0;
  #timerSet = false;

  constructor(
    send: (entries: LogEntry[]) => void,
    later: (action: () => void, delay: number) => void,
  ) {
    this.#send = send;
    this.#later = later;
  }

  /** Says whether the entry went at once. */
  add(entry: LogEntry): boolean {
    // Timers never fire inside an endless loop, so the time is checked here too.
    const now = performance.now();
    if (now - this.#periodStart >= PERIOD_MS) {
      this.flush();
      this.#periodStart = now;
      this.#sent = 0;
    }
    if (this.#sent++ < SENT_AT_ONCE) {
      this.#send([entry]);
      return true;
    }
    if (this.#held.push(entry) === 2 * LOG_LIMIT) this.#dropOldest();
    if (!this.#timerSet) {
      this.#timerSet = true;
      this.#later(() => {
        this.#timerSet = false;
        this.flush();
      }, PERIOD_MS);
    }
    return false;
  }

  flush(): void {
    if (this.#held.length === 0) return;
    this.#dropOldest();
    const note: LogEntry = { level: 'note', text: `${this.#skipped} lines skipped` };
    this.#send(this.#skipped > 0 ? [note, ...this.#held] : this.#held);
    this.#held = [];
    this.#skipped = 0;
  }

  #dropOldest(): void {
    // One place in the console is left for the note.
    this.#skipped += this.#held.splice(0, this.#held.length - (LOG_LIMIT - 1)).length;
  }
}
