import type { Handle } from '../asset/index.ts';
import { amount } from './amount.ts';
import type { AudioDevice } from './device.ts';
import type { Sound } from './sound.ts';
import { Voice, type VoiceSettings } from './voice.ts';

/** What the engine remembers of one `AudioPlayer`, so as to tell what systems have changed in it. */
export class Playback {
  /** The last frame on which its player was found. */
  seenOn = 0;
  #handle: Handle<Sound> | undefined;
  #time = 0;
  #voice: Voice | undefined;

  /**
   * Makes what is heard agree with the player, and returns the player's new time.
   * @param sound What the player's handle leads to just now.
   * @param settings A speed of 0 holds it still.
   */
  follow(
    player: { readonly sound: Handle<Sound> | undefined; readonly time: number },
    sound: Sound | undefined,
    settings: VoiceSettings,
    device: AudioDevice,
  ): number {
    const { now } = device;
    let time = this.#timeOf(player, now);
    this.#handle = player.sound;
    if (sound && time >= sound.duration) {
      time = settings.loop ? time % sound.duration : sound.duration;
      this.stop();
    }
    if (!sound || settings.speed === 0 || time === sound.duration) {
      this.stop();
    } else if (this.#voice?.suits(sound, settings)) {
      this.#voice.adjust(settings, now);
    } else {
      this.stop();
      const output = device.open();
      this.#voice = output && new Voice(output, sound, time, settings);
    }
    return (this.#time = time);
  }

  stop(): void {
    this.#voice?.stop();
    this.#voice = undefined;
  }

  #timeOf({ sound, time }: Parameters<Playback['follow']>[0], now: number): number {
    const hasSought = time !== this.#time;
    const isAnother = this.#handle !== undefined && sound !== this.#handle;
    if (!hasSought && !isAnother) return this.#voice?.positionAt(now) ?? time;
    this.stop();
    return hasSought ? amount(time) : 0;
  }
}
