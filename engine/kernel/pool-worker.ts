import type { ThreadPort } from '../platform/index.ts';

/** Where each word of the shared control block is. */
export const WORDS = {
  /**
   * The job's serial number above the count of its unclaimed pieces. Whoever lowers it by one has
   * claimed a piece, and until then the words below cannot change.
   */
  ticket: 0,
  kernel: 1,
  start: 2,
  end: 3,
  pieceRows: 4,
  /** How many pieces the workers have finished. */
  finished: 5,
  /** How many letters each worker has been sent. One that is asleep on `ticket` reads none. */
  letters: 6,
  /** The bits of `ticket` that count pieces. */
  pieceMask: 0xfff,
} as const;

export type RowFunction = (start: number, end: number) => void;

export type Letter =
  | { kind: 'hello'; control: Int32Array; words: typeof WORDS }
  | { kind: 'learn'; id: number; module: WebAssembly.Module; memory: WebAssembly.Memory }
  | { kind: 'forget'; id: number };

/** Runs in each worker. It is sent as source text, so it can refer to nothing outside itself. */
export function poolWorker(port: ThreadPort): void {
  const kernels = new Map<number, RowFunction>();
  let control: Int32Array;
  let at: typeof WORDS;
  let lettersRead = 0;

  port.listen((letter: Letter) => {
    if (letter.kind === 'hello') {
      ({ control, words: at } = letter);
      port.post('started');
    } else if (letter.kind === 'learn') {
      const { exports } = new WebAssembly.Instance(letter.module, {
        world: { memory: letter.memory },
      });
      kernels.set(letter.id, exports.run as RowFunction);
    } else {
      kernels.delete(letter.id);
    }
    lettersRead++;

    for (;;) {
      const ticket = Atomics.load(control, at.ticket);
      if (Atomics.load(control, at.letters) > lettersRead) return;
      const piece = (ticket & at.pieceMask) - 1;
      const run = kernels.get(Atomics.load(control, at.kernel));
      if (piece < 0 || !run) {
        Atomics.wait(control, at.ticket, ticket);
      } else if (Atomics.compareExchange(control, at.ticket, ticket, ticket - 1) === ticket) {
        const start = control[at.start] + piece * control[at.pieceRows];
        try {
          run(start, Math.min(start + control[at.pieceRows], control[at.end]));
        } finally {
          Atomics.add(control, at.finished, 1);
        }
      }
    }
  });
}
