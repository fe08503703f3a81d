import { message, resource, state, u32, type Vec3 } from 'covey';

/** Cakes to eat for a win, and cakes to miss for a loss. */
export const GOAL = 20;
export const MISSES = 3;

export const Screen = state('Screen', ['title', 'playing', 'over']);

export const Game = resource('Game', { eaten: u32(), missed: u32(), score: u32() });

/** Something worth a sound or a shower of crumbs. */
export const Happening = message<{
  kind: 'hop' | 'splash' | 'eat' | 'miss';
  at: Vec3;
}>('Happening');
