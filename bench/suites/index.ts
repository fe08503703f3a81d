import type { Suite } from '../suite.ts';
import { cubes } from './cubes.ts';
import { movement } from './movement.ts';
import { planes } from './planes.ts';

export const SUITES: readonly Suite[] = [movement, planes, cubes];
