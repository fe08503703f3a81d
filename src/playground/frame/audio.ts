/** Takes over `AudioContext`, so that a paused program is silent. Returns what pauses and resumes it. */
export function holdAudio(): (paused: boolean) => void {
  if (typeof AudioContext === 'undefined') return () => {};
  const { suspend, resume } = AudioContext.prototype;
  const contexts = new Set<AudioContext>();
  /** Those that would be running but for the pause. */
  const held = new Set<AudioContext>();
  const awaitingResume: (() => void)[] = [];
  let isPaused = false;

  const hold = (context: AudioContext): void => {
    if (!isPaused || context.state !== 'running') return;
    held.add(context);
    suspend.call(context).catch(() => {});
  };

  window.AudioContext = class AudioContext extends window.AudioContext {
    constructor(options?: AudioContextOptions) {
      super(options);
      contexts.add(this);
      this.addEventListener('statechange', () => {
        if (this.state === 'closed') contexts.delete(this);
        else hold(this);
      });
    }

    override suspend(): Promise<void> {
      held.delete(this);
      return super.suspend();
    }

    override resume(): Promise<void> {
      if (!isPaused) return super.resume();
      held.add(this);
      return new Promise((resolve) => awaitingResume.push(resolve));
    }
  };

  return (paused) => {
    isPaused = paused;
    if (paused) return contexts.forEach(hold);
    const resumed = Promise.allSettled([...held].map((context) => resume.call(context)));
    for (const resolve of awaitingResume.splice(0)) void resumed.then(() => resolve());
    held.clear();
  };
}
