import { bool, f64, resource, state, u32 } from 'covey';

// #region screens
export const SCREENS = [
  'splash',
  'title',
  'settings',
  'playing',
  'paused',
  'crashed',
  'results',
] as const;
export const Screen = state('Screen', SCREENS);
// #endregion

export type ScreenName = (typeof SCREENS)[number];

export const Settings = resource('Settings', {
  speed: f64(1),
  lives: u32(3),
  sound: bool(true),
});

export const Round = resource('Round', { score: u32(), lives: u32() });

export const Best = resource('Best', { score: u32() });
