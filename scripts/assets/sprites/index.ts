import type { Sharp } from 'sharp';
import { gems, reef, rocket, rosette } from './drawings.ts';
import { runner } from './runner.ts';
import { trail } from './trail.ts';

/** The 2D examples' pictures, by the names of their files. */
export function sprites(): [name: string, picture: Sharp][] {
  const creatures = Object.entries(reef()).map(([name, picture]): [string, Sharp] => [
    `reef-${name}`,
    picture,
  ]);
  return [
    ...Object.entries({
      runner: runner(),
      trail: trail(),
      rocket: rocket(),
      rosette: rosette(),
      gems: gems(),
    }),
    ...creatures,
  ];
}
