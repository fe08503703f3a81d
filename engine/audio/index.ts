export { AudioOutput, AudioPlayer, SpatialAudio, SpatialListener } from './components.ts';
export { AudioPlugin, audioPlugin, AudioSystems } from './plugin.ts';
export { type Sound, Sounds, type SoundSamples } from './sound.ts';
