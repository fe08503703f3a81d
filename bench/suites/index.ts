import type { Suite } from '../suite.ts';
import { movement } from './movement.ts';

export const SUITES: readonly Suite[] = [movement];
