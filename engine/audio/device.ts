import { hasHadGesture, hasWebAudio } from '../platform/index.ts';
import { FADE_SECONDS, Glide } from './glide.ts';

const GESTURES = ['pointerup', 'click', 'keydown'];

/** An app's way to the speakers. It touches Web Audio only once there is a sound and a gesture. */
export class AudioDevice {
  readonly #isOurs: boolean;
  #context: BaseAudioContext | undefined;
  #master: { readonly node: GainNode; readonly gain: Glide } | undefined;
  #volume = 1;
  #hasRun = false;
  #listening: AbortController | undefined;

  constructor(context: BaseAudioContext | undefined) {
    this.#context = context;
    this.#isOurs = !context;
  }

  /** The context's clock, in seconds. It stands still while the context is suspended. */
  get now(): number {
    return this.#context?.currentTime ?? 0;
  }

  get isAwaitingGesture(): boolean {
    if (!hasWebAudio() || this.#context instanceof OfflineAudioContext) return false;
    this.#hasRun ||= this.#context?.state === 'running';
    return !this.#hasRun && !hasHadGesture();
  }

  setVolume(volume: number): void {
    this.#volume = volume;
    this.#master?.gain.to(volume, this.now);
  }

  /** The node to play into, or undefined if nothing can play yet. */
  open(): AudioNode | undefined {
    if (this.#master) return this.#master.node;
    if (!hasWebAudio() || this.isAwaitingGesture) return undefined;
    const context = (this.#context ??= new AudioContext());
    const node = new GainNode(context);
    node.connect(context.destination);
    this.#master = { node, gain: new Glide(node.gain, this.#volume) };
    if (context instanceof AudioContext) this.#keepAwake(context);
    return node;
  }

  close(): void {
    this.#listening?.abort();
    if (!this.#isOurs || !this.#context) return;
    const context = this.#context as AudioContext;
    // The last sounds are still fading.
    setTimeout(() => void context.close(), FADE_SECONDS * 1000);
  }

  /** Some browsers start a context only from within a gesture, and stop it for a phone call. */
  #keepAwake(context: AudioContext): void {
    const wake = (): void => {
      // Once a supplied context has run, suspending it is its owner's choice.
      if (context.state === 'running' || (this.#hasRun && !this.#isOurs)) return;
      // If it is refused, the next gesture tries again.
      context.resume().catch(() => {});
    };
    const { signal } = (this.#listening = new AbortController());
    for (const type of GESTURES) addEventListener(type, wake, { capture: true, signal });
    wake();
  }
}
