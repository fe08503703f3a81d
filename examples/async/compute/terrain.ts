// #region terrain
/** The triangles of one tile of an island, which is crumpled by thousands of faults. */
export function buildTile(left: number, back: number, seed: number): Float32Array {
  // #endregion
  const FAULTS = 8000;
  const CELLS = 14;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;

  const points = Array.from({ length: (CELLS + 1) ** 2 }, (_, at) => {
    const x = left + (at % (CELLS + 1)) / CELLS;
    const z = back + Math.floor(at / (CELLS + 1)) / CELLS;
    return { x, y: 0.62 - 0.15 * (x * x + z * z), z };
  });
  for (let fault = 0; fault < FAULTS; fault++) {
    const angle = random() * 2 * Math.PI;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const offset = random() * 8 - 4;
    const width = 0.02 + 0.3 * random() ** 3;
    const lift = (16 * width) / Math.sqrt(FAULTS);
    for (const point of points) {
      const across = (point.x * cos + point.z * sin - offset) / width;
      point.y += (lift * across) / (1 + across ** 2) ** 2;
    }
  }

  const positions: number[] = [];
  for (let cell = 0; cell < CELLS ** 2; cell++) {
    const first = cell + Math.floor(cell / CELLS);
    for (const corner of [0, CELLS + 1, 1, 1, CELLS + 1, CELLS + 2]) {
      const { x, y, z } = points[first + corner];
      positions.push(x - left - 0.5, Math.max(0, y), z - back - 0.5);
    }
  }
  return Float32Array.from(positions);
}
