import { resource } from '../ecs/index.ts';

/** Where the main loop has got to, in counts that nobody can pause or set back. */
export interface Progress {
  /** How many frames have begun: 0 in `Startup`. */
  frames: number;
  /** How many fixed steps have begun. */
  steps: number;
  isInStep: boolean;
}

export const LoopProgress = resource('LoopProgress', (): Progress => ({
  frames: 0,
  steps: 0,
  isInStep: false,
}));
