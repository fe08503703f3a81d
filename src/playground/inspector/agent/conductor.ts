import type { App, ScheduledSystem } from 'covey/ecs';
import type { SystemRow } from '../protocol.ts';

const FRAME = 1 / 60;
/** What it takes to show an edit, with no time passing and none of the program's own systems. */
const DRAWING = /^(Present|Extract|Render) |^PostUpdate propagate/;
/** Each report keeps this share of the last, since a browser rounds its clock. */
const SMOOTHING = 0.6;

/** Takes charge of an app's frames and systems while the inspector is open. */
export class Conductor {
  paused = false;
  speed = 1;
  readonly #app: App;
  readonly #update: App['update'];
  readonly #times = new Map<ScheduledSystem, number | undefined>();
  #frames = 0;
  #lastCall: number | undefined;

  constructor(app: App) {
    this.#app = app;
    this.#update = app.update.bind(app);
    // Whatever loop drives the app, its frames come through here.
    app.update = (delta) => {
      const now = performance.now();
      const seconds = delta ?? (now - (this.#lastCall ?? now)) / 1000;
      this.#lastCall = now;
      if (!this.paused) this.#run(seconds * this.speed);
    };
  }

  step(): void {
    this.#run(FRAME);
  }

  redraw(): void {
    for (const system of this.#app.systems())
      if (system.enabled && DRAWING.test(`${system.schedule} ${system.name}`)) system.run();
  }

  /** Systems are timed from the first call, until `stopTiming`. */
  report(): SystemRow[] {
    const frames = this.#frames;
    this.#frames = 0;
    return this.#app.systems().map((system) => {
      const { schedule, name, enabled, runs, milliseconds } = system;
      const [before, latest] = [this.#times.get(system), milliseconds / frames];
      if (frames > 0)
        this.#times.set(
          system,
          runs > 0 ? latest + SMOOTHING * ((before ?? latest) - latest) : undefined,
        );
      Object.assign(system, { timed: true, runs: 0, milliseconds: 0 });
      return { schedule, name, enabled, milliseconds: this.#times.get(system) };
    });
  }

  stopTiming(): void {
    for (const system of this.#app.systems()) system.timed = false;
  }

  /** Leaves the app as if it had never been inspected, edits apart. */
  release(): void {
    Reflect.deleteProperty(this.#app, 'update');
    for (const system of this.#app.systems())
      Object.assign(system, { timed: false, enabled: true });
  }

  #run(seconds: number): void {
    this.#frames++;
    this.#update(seconds);
  }
}
