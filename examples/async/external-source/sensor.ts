export interface Reading {
  /** Counts up from 0. Those from before anyone was listening are negative. */
  readonly serial: number;
  /** How hard the ground shook at each of three stations, from 0 to 1. */
  readonly levels: readonly number[];
}

// #region sensor
export function* seismometer(backlog: number): Generator<Reading[]> {
  let seed = 7;
  const noise = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const read = (serial: number): Reading => ({
    serial,
    levels: [0, 1, 2].map((station) => {
      // Each tremor reaches the further stations later, and weaker.
      const age = (serial + 1000 - station * 16) % 93;
      const tremor = Math.min(age / 3, Math.exp(-age / 20)) / (1 + station * 0.25);
      return (0.07 + tremor) * (0.35 + 0.65 * noise());
    }),
  });

  yield Array.from({ length: backlog }, (_, at) => read(at - backlog));
  for (let serial = 0; ; serial++) yield [read(serial)];
}
// #endregion
