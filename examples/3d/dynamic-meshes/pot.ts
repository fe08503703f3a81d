import { type Mesh, plane, type Random } from 'covey';

/** A pot about a unit tall, standing on the origin. Few have the same shape or number of vertices. */
export function throwPot(random: Random): Mesh {
  const sheet = plane(1, 1, random.int(16, 44));
  const [height, girth] = [random.range(0.7, 1.15), random.range(0.22, 0.3)];
  const [waves, shift] = [random.range(5, 8), random.range(-0.8, 0.2)];
  const positions = sheet.points().flatMap(({ x, z }) => {
    const [angle, up] = [x * 2 * Math.PI, 0.5 - z];
    const radius = girth * (1 + 0.45 * Math.sin(up * waves + shift));
    return [Math.sin(angle) * radius, up * height, Math.cos(angle) * radius];
  });
  return sheet.with({ positions });
}
