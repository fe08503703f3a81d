/** These instruments have little above half of this, and it keeps the files small. */
export const SAMPLE_RATE = 16_000;
const ATTACK_SECONDS = 0.004;
const RING_SECONDS = 4;
const PEAK = 0.6;

/** A struck thing is a few sine waves: each a multiple of the pitch, with a level and a decay in seconds. */
type Instrument = readonly (readonly [multiple: number, level: number, decay: number])[];

const MARIMBA: Instrument = [
  [1, 1, 0.2],
  [4, 0.22, 0.05],
  [9.9, 0.05, 0.015],
];
const BASS: Instrument = [
  [1, 0.8, 0.3],
  [2, 0.35, 0.2],
  [3, 0.1, 0.1],
];
const TINE: Instrument = [
  [1, 1, 0.45],
  [2, 0.2, 0.25],
  [5.4, 0.06, 0.06],
];

interface Part {
  readonly instrument: Instrument;
  /** Evenly spaced MIDI note numbers, with 0 for a rest. */
  readonly notes: readonly number[];
  /** The seconds that they are spread over. */
  readonly span: number;
}

/** A note that rings past the end carries on at the beginning, so a loop has no seam. */
function perform(seconds: number, ...parts: Part[]): Float32Array {
  const samples = new Float32Array(Math.round(seconds * SAMPLE_RATE));
  for (const { instrument, notes, span } of parts) {
    notes.forEach((note, step) => {
      if (note === 0) return;
      const start = Math.round((step / notes.length) * span * SAMPLE_RATE);
      const pitch = 440 * 2 ** ((note - 69) / 12);
      for (const [multiple, level, decay] of instrument) {
        if (pitch * multiple >= SAMPLE_RATE / 2) continue;
        for (let at = 0; at < RING_SECONDS * SAMPLE_RATE; at++) {
          const time = at / SAMPLE_RATE;
          const envelope = Math.min(1, time / ATTACK_SECONDS) * Math.exp(-time / decay);
          samples[(start + at) % samples.length] +=
            level * envelope * Math.sin(2 * Math.PI * pitch * multiple * time);
        }
      }
    });
  }
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return samples.map((sample) => (sample * PEAK) / peak);
}

/** A browser resamples a file as if silence lay on each side, which ticks unless its ends are near 0. */
function easeEnds(samples: Float32Array, seconds: number): Float32Array {
  return samples.map((sample, at) => {
    const fromEnd = Math.min(at / ATTACK_SECONDS, (samples.length - 1 - at) / seconds);
    return sample * Math.sin((Math.PI / 2) * Math.min(1, fromEnd / SAMPLE_RATE)) ** 2;
  });
}

/** Two bars over C, A minor, F and G. */
export function marimba(): Float32Array {
  const melody = [72, 0, 76, 79, 81, 0, 76, 72, 77, 0, 81, 77, 79, 74, 71, 0];
  const bass = [48, 55, 45, 52, 41, 48, 43, 50];
  const loop = perform(
    4,
    { instrument: MARIMBA, notes: melody, span: 4 },
    { instrument: BASS, notes: bass, span: 4 },
  );
  return easeEnds(loop, 0.01);
}

/** An even ripple of notes, so that a change in its loudness comes from its place and not its tune. */
export function musicBox(): Float32Array {
  const notes = [67, 74, 79, 83, 81, 79, 74, 71, 64, 71, 76, 79, 81, 76, 74, 69];
  return easeEnds(perform(3.2, { instrument: TINE, notes, span: 3.2 }), 0.01);
}

export function chime(): Float32Array {
  const quick: Instrument = TINE.map(([multiple, level, decay]) => [multiple, level, decay / 3]);
  return easeEnds(perform(1, { instrument: quick, notes: [84, 91], span: 0.18 }), 0.1);
}
