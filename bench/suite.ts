/** One library's way of doing a suite's work, set up and ready to time. */
export interface Trial {
  step(): void;
  /**
   * A number that sums up the state, so that every contender can be shown to do the same work. It
   * throws if the last step left work out.
   */
  checksum(): number;
}

/** A required speed ratio: `contender` must be at least `times` as fast as `peer`. */
export interface Target {
  readonly contender: string;
  readonly peer: string;
  readonly times: number;
}

export interface Suite {
  readonly name: string;
  readonly work: string;
  /**
   * Where the contenders run. Default: Node. In a browser a step is one frame, drawn with WebGPU on
   * the page's `<canvas>`.
   */
  readonly host?: 'browser';
  /** For a Node suite whose step takes seconds: one step is checked, and three are timed. */
  readonly isSlow?: boolean;
  /** How many items one step handles, and what they are called. */
  readonly items: number;
  readonly unit: string;
  readonly contenders: Readonly<Record<string, () => Trial | Promise<Trial>>>;
  readonly targets: readonly Target[];
}

/** What one process or page reports about one contender. */
export interface Measurement {
  readonly nanoseconds: number;
  readonly checksum: number;
}

/** How many steps come before the checksum. */
export const CHECKED_STEPS = 5;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
