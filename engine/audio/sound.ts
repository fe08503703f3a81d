import { assetCollection } from '../asset/index.ts';
import { describe } from '../ecs/index.ts';
import { hasWebAudio } from '../platform/index.ts';

const MIN_RATE = 8_000;
const MAX_RATE = 192_000;
const MAX_CHANNELS = 32;
/** What most devices play at, so that a file is resampled once, and well. */
const DECODING_RATE = 48_000;

/** The samples that a {@link Sound} is made from. */
export interface SoundSamples {
  /** Samples in each second, from 8,000 to 192,000. */
  readonly sampleRate: number;
  /** One array for mono, or left and then right for stereo. Full volume is from -1 to 1. */
  readonly channels: readonly Float32Array[];
}

/** A recording, held in memory as samples. */
export interface Sound extends SoundSamples {
  /** Its length in seconds. */
  readonly duration: number;
}

function checkRate(rate: unknown): void {
  if (typeof rate === 'number' && rate >= MIN_RATE && rate <= MAX_RATE) return;
  throw new RangeError(
    `A sound's sampleRate is from ${MIN_RATE} to ${MAX_RATE}, but got ${describe(rate)}.`,
  );
}

function prepare(samples: SoundSamples): Sound {
  const channels: unknown = samples?.channels;
  if (!Array.isArray(channels) || !channels.every((each) => each instanceof Float32Array)) {
    throw new TypeError(
      'A sound is { sampleRate, channels }, with a Float32Array for each channel, as in ' +
        '{ sampleRate: 48000, channels: [samples] }. For a file, use assets.load(Sounds, path).',
    );
  }
  const { sampleRate } = samples;
  checkRate(sampleRate);
  if (channels.length === 0 || channels.length > MAX_CHANNELS) {
    throw new RangeError(`A sound has 1 to ${MAX_CHANNELS} channels, but got ${channels.length}.`);
  }
  const lengths = channels.map(({ length }) => length);
  if (lengths.some((length) => length === 0 || length !== lengths[0])) {
    throw new RangeError(
      `A sound's channels need one length, above 0, but have ${lengths.join(' and ')} samples.`,
    );
  }
  channels.forEach(checkFinite);
  return { sampleRate, channels: [...channels], duration: lengths[0] / sampleRate };
}

/** One NaN would spread to every sound that it is mixed with. */
function checkFinite(samples: Float32Array, channel: number): void {
  for (let at = 0; at < samples.length; at++) {
    if (Number.isFinite(samples[at])) continue;
    throw new RangeError(
      `Sample ${at} of channel ${channel} is ${samples[at]}. Use numbers from -1 to 1.`,
    );
  }
}

async function decode(bytes: Uint8Array, sampleRate = DECODING_RATE): Promise<SoundSamples> {
  if (!hasWebAudio()) throw new Error('there is no Web Audio here to decode it.');
  checkRate(sampleRate);
  // An offline context needs no gesture. It takes the buffer away, so it gets a copy.
  const decoded = await new OfflineAudioContext(1, 1, sampleRate)
    .decodeAudioData(new Uint8Array(bytes).buffer)
    .catch((cause: unknown) => {
      throw new Error('this browser cannot decode it as sound. Try WAV or MP3.', { cause });
    });
  const channels = Array.from({ length: decoded.numberOfChannels }, (_, channel) =>
    decoded.getChannelData(channel),
  );
  return { sampleRate, channels };
}

/**
 * The sounds that an {@link AudioPlayer} can play. Load any file that the browser can decode, or add
 * samples of your own. A file is resampled to 48,000 Hz, unless its settings give a `sampleRate`.
 *
 * @example
 * const world = new World();
 * const music = world.resource(AssetServer).load(Sounds, 'assets/marimba.wav');
 *
 * const samples = Float32Array.from({ length: 4800 }, (_, at) => 0.3 * Math.sin(at / 10));
 * const beep = world.resource(mut(Sounds)).add({ sampleRate: 48000, channels: [samples] });
 */
export const Sounds = assetCollection<Sound, SoundSamples, { readonly sampleRate?: number }>(
  'Sounds',
  {
    prepare,
    load: ({ bytes, settings }) => decode(bytes, settings.sampleRate),
  },
);
