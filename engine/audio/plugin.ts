import { Last, type Plugin, plugin, PreUpdate } from '../app/index.ts';
import { describe, mut, type SystemSet, systemSet } from '../ecs/index.ts';
import { hasWebAudio } from '../platform/index.ts';
import { TransformPlugin } from '../transform/index.ts';
import { AudioDevice } from './device.ts';
import { Mixer, playSounds, watchForGesture } from './systems.ts';

/** The engine's work on each `AudioPlayer`, in `Last`. */
export const AudioSystems: SystemSet = systemSet('AudioSystems');

/** Settings for {@link audioPlugin}. */
export interface AudioOptions {
  /**
   * The context to play into, which stays yours to close. An `OfflineAudioContext` needs no gesture.
   * By default one is made when the first sound plays.
   */
  readonly context?: BaseAudioContext;
}

/**
 * {@link AudioPlugin}, with a Web Audio context of your own.
 *
 * @example
 * const context = new OfflineAudioContext(2, 48000, 48000);
 * new App().addPlugins(DefaultPlugins.with(audioPlugin({ context })));
 */
/* @__NO_SIDE_EFFECTS__ */
export function audioPlugin({ context }: AudioOptions = {}): Plugin {
  if (context !== undefined && !(hasWebAudio() && context instanceof BaseAudioContext)) {
    throw new TypeError(
      `audioPlugin needs an AudioContext or an OfflineAudioContext, but got ${describe(context)}.`,
    );
  }
  return plugin('Audio', {
    build: (app) =>
      app
        .addPlugins(TransformPlugin)
        .insertResource(Mixer({ device: new AudioDevice(context), playbacks: new Map(), frame: 0 }))
        .addSystems(PreUpdate, watchForGesture)
        .addSystems(Last, playSounds.inSet(AudioSystems)),
    dispose({ world }) {
      const { device, playbacks } = world.resource(mut(Mixer));
      for (const playback of playbacks.values()) playback.stop();
      device.close();
    },
  });
}

/**
 * Makes each {@link AudioPlayer} heard. `DefaultPlugins` includes it; add it yourself beside
 * `Plugins2d` or `Plugins3d`. Where there is no Web Audio, as in Node, nothing plays.
 */
export const AudioPlugin: Plugin = audioPlugin();
