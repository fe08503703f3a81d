import type { TitledExample } from '../markup.ts';
import flat from './2d/main.ts?raw';
import solid from './3d/main.ts?raw';
import headless from './ecs/main.ts?raw';

export interface Starter extends TitledExample {
  /** As in `/playground/?starter=<name>`. */
  name: string;
}

function starter(name: string, title: string, output: Starter['output'], source: string): Starter {
  const files = [{ name: 'main.ts', text: source.replaceAll('\r\n', '\n') }];
  return { id: `starter:${name}`, name, title, output, files };
}

/** The first is what /playground/ opens with. */
export const STARTERS = [
  starter('2d', '2D', 'canvas', flat),
  starter('3d', '3D', 'canvas', solid),
  starter('ecs', 'ECS only', 'console', headless),
];
