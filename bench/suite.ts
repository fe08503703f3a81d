/** One library's way of doing a suite's work, set up and ready to time. */
export interface Trial {
  step(): void;
  /** A number that sums up the state, so that every contender can be shown to do the same work. */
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
  /** How many items one step handles, and what they are called. */
  readonly items: number;
  readonly unit: string;
  readonly contenders: Readonly<Record<string, () => Trial | Promise<Trial>>>;
  readonly targets: readonly Target[];
}

/** What one process reports about one contender. */
export interface Measurement {
  readonly nanoseconds: number;
  readonly checksum: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
