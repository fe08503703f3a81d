import { type Mesh, plane } from 'covey';

/** A sheet rolled into a fish, one unit long, with its nose at -Z. */
export function fish(): Mesh {
  const sheet = plane(1, 1, 10);
  const positions = sheet.points().flatMap(({ x, z }) => {
    const body = Math.sqrt(Math.max(0, 1 - ((z + 0.12) / 0.38) ** 2));
    const tail = Math.max(0, z - 0.27);
    const angle = x * 2 * Math.PI;
    return [
      Math.sin(angle) * body * 0.08,
      Math.cos(angle) * (body * 0.2 + tail * 0.8),
      z,
    ];
  });
  return sheet.with({ positions });
}
