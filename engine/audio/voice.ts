import { FADE_SECONDS, Glide } from './glide.ts';
import type { Sound } from './sound.ts';

export interface VoiceSettings {
  readonly gain: number;
  /** Undefined leaves the sound's channels as they are. */
  readonly pan: number | undefined;
  readonly speed: number;
  readonly loop: boolean;
}

const buffers = /* @__PURE__ */ new WeakMap<Sound, AudioBuffer>();

function bufferOf(sound: Sound): AudioBuffer {
  const known = buffers.get(sound);
  if (known) return known;
  const { sampleRate, channels } = sound;
  const { length } = channels[0];
  const buffer = new AudioBuffer({ sampleRate, length, numberOfChannels: channels.length });
  channels.forEach((samples, channel) => buffer.getChannelData(channel).set(samples));
  buffers.set(sound, buffer);
  return buffer;
}

/** One unbroken stretch of a sound. A Web Audio source cannot pause or seek, so each of those ends it. */
export class Voice {
  readonly #sound: Sound;
  readonly #source: AudioBufferSourceNode;
  readonly #gain: Glide;
  readonly #pan: Glide | undefined;
  #settings: VoiceSettings;
  /** How far into the sound it was when the context's clock read `#since`. */
  #position: number;
  #since: number;
  #hasEnded = false;

  constructor(output: AudioNode, sound: Sound, position: number, settings: VoiceSettings) {
    const { context } = output;
    const { gain, pan, speed, loop } = settings;
    this.#sound = sound;
    this.#settings = settings;
    this.#position = position;
    const buffer = bufferOf(sound);
    this.#source = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: speed });
    const level = new GainNode(context);
    // A sound's own attack is left sharp. From anywhere else it fades in.
    this.#gain = new Glide(level.gain, position === 0 ? gain : 0);
    let last: AudioNode = this.#source.connect(level);
    if (pan !== undefined) {
      const panner = new StereoPannerNode(context, { channelCount: 1 });
      this.#pan = new Glide(panner.pan, pan);
      last = last.connect(panner);
    }
    last.connect(output);
    this.#source.onended = () => {
      this.#hasEnded = true;
      last.disconnect();
    };
    this.#since = context.currentTime;
    this.#gain.to(gain, this.#since);
    this.#source.start(0, position);
  }

  /** Seconds into the sound, which is its duration once it has played out. */
  positionAt(now: number): number {
    const { duration } = this.#sound;
    if (this.#hasEnded) return duration;
    const position = this.#position + Math.max(0, now - this.#since) * this.#settings.speed;
    return this.#settings.loop ? position % duration : Math.min(position, duration);
  }

  /** Whether `adjust` can make it play this way. */
  suits(sound: Sound, { pan }: VoiceSettings): boolean {
    return sound === this.#sound && (pan === undefined) === (this.#pan === undefined);
  }

  adjust(settings: VoiceSettings, now: number): void {
    const { gain, pan, speed, loop } = settings;
    if (speed !== this.#settings.speed || loop !== this.#settings.loop) {
      this.#position = this.positionAt(now);
      this.#since = now;
      this.#source.playbackRate.value = speed;
      this.#source.loop = loop;
    }
    this.#settings = settings;
    this.#gain.to(gain, now);
    this.#pan?.to(pan ?? 0, now);
  }

  stop(): void {
    const now = this.#source.context.currentTime;
    this.#gain.to(0, now);
    this.#source.stop(now + FADE_SECONDS);
  }
}
